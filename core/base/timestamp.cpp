#include "core/base/timestamp.h"

#include "core/base/system.h"

#include <array>
#include <charconv>
#include <chrono>

namespace rarebit {
namespace {

void appendPadded(std::string& text, i64 value, size_t width, char separator) {
    std::array<char, 20> digits{};
    const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
    for (auto count = static_cast<size_t>(end - digits.data()); count < width; ++count)
        text += '0';
    for (const char digit : std::string_view(digits.data(), end))
        text += digit;
    text += separator;
}

} // namespace

Timestamp Timestamp::fromWindows(u64 ticks) {
    constexpr u64 ticksPerSecond = 10'000'000;
    constexpr i64 secondsFrom1601To1970 = 11'644'473'600;
    return {static_cast<i64>(ticks / ticksPerSecond) - secondsFrom1601To1970,
            static_cast<u32>(ticks % ticksPerSecond * 100), false};
}

std::optional<Timestamp> Timestamp::fromDos(u32 packed) {
    using namespace std::chrono;
    const year_month_day date{year(1980 + static_cast<int>(packed >> 25)), month((packed >> 21) & 15),
                              day((packed >> 16) & 31)};
    const i64 hour = (packed >> 11) & 31;
    const i64 minute = (packed >> 5) & 63;
    const i64 second = i64{packed & 31} * 2;
    if (!date.ok() || hour > 23 || minute > 59 || second > 60)
        return std::nullopt;
    return Timestamp{sys_days(date).time_since_epoch().count() * 86400 + hour * 3600 + minute * 60 + second,
                     0, true};
}

i64 Timestamp::utcSeconds() const {
    return local ? localToUtc(seconds) : seconds;
}

std::string Timestamp::toWallClock() const {
    std::string text = Timestamp{local ? seconds : utcToLocal(seconds), 0, true}.toIso();
    text.at(text.find('T')) = ' ';
    return text;
}

std::string Timestamp::toIso() const {
    using namespace std::chrono;
    constexpr i64 endOfYear9999 = 253'402'300'799;
    const sys_seconds moment{std::chrono::seconds(std::min(seconds, endOfYear9999))};
    const sys_days midnight = floor<days>(moment);
    const year_month_day date(midnight);
    const i64 ofDay = (moment - midnight).count();

    std::string text;
    text.reserve(31);
    appendPadded(text, static_cast<int>(date.year()), 4, '-');
    appendPadded(text, static_cast<unsigned>(date.month()), 2, '-');
    appendPadded(text, static_cast<unsigned>(date.day()), 2, 'T');
    appendPadded(text, ofDay / 3600, 2, ':');
    appendPadded(text, ofDay / 60 % 60, 2, ':');
    appendPadded(text, ofDay % 60, 2, nanoseconds != 0 ? '.' : 'Z');
    if (nanoseconds != 0)
        appendPadded(text, nanoseconds, 9, 'Z');
    if (local)
        text.pop_back();
    return text;
}

} // namespace rarebit
