#include "core/checksum/crc.h"
#include "core/crypto/key_derivation.h"
#include "core/crypto/password_spelling.h"
#include "tests/harness/harness.h"

#include <blake2.h>
#include <numeric>

namespace rarebit::testing {

class CryptoTest : public QObject {
    Q_OBJECT

    static Keys keysOf(const std::string& password, const CipherParameters& parameters) {
        return deriveKeys(spellingsOf(makeSecret(password), parameters.cipher).front(), parameters,
                          JobControl());
    }

    static std::vector<std::string> parsed(const std::string& file) {
        std::vector<std::string> passwords;
        for (const Secret& password : parsePasswordList(asBytes(file)))
            passwords.emplace_back(asText(password));
        return passwords;
    }

    static Blueprint locked(Container container, const std::vector<std::string>& passwords) {
        Blueprint blueprint{.container = container};
        for (const std::string& password : passwords)
            blueprint.members.push_back({.name = "f" + std::to_string(blueprint.members.size()),
                                         .contents = "contents under " + password,
                                         .password = password});
        return blueprint;
    }

private slots:
    void blake2spAgreesWithLibb2() {
        const std::string data = randomBytes(1, 70'000);
        for (size_t size = 0; size < data.size(); size += size < 2100 ? 1 : 9973) {
            Blake2sp::Digest expected{};
            blake2sp(expected.data(), data.data(), nullptr, 32, size, 0);
            Blake2sp hash;
            const size_t step = size % 3 == 0 ? size + 1 : 1 + size * 7 % 1500;
            for (size_t done = 0; done < size; done += step)
                hash.update(asBytes(data).subspan(done, std::min(step, size - done)));
            QCOMPARE(hexOf(hash.finish()), hexOf(expected));
        }
    }

    void rar5KeysAreTheKnownOnes() {
        CipherParameters parameters{.cipher = Cipher::Aes256, .saltSize = 16, .roundsLog2 = 15};
        std::iota(parameters.salt.begin(), parameters.salt.end(), u8{0});
        const Keys keys = keysOf("password", parameters);
        QCOMPARE(hexOf(keys.verifier), "04442c9e2f50b54b");
        QCOMPARE(keyedChecksum(Checksum::ofNumber(ChecksumKind::Crc32, 0xCBF43926), keys).toHex(),
                 "da65f761");
        parameters.roundsLog2 = 4;
        QCOMPARE(hexOf(keysOf(std::string(200, 'a'), parameters).verifier), "1df50c86ec526678");
    }

    void rar3KeysAreTheKnownOnesForLongPasswordsToo() {
        const CipherParameters parameters{
            .cipher = Cipher::Aes128, .saltSize = 8, .salt = {1, 2, 3, 4, 5, 6, 7, 8}};
        const auto keyOf = [&](const std::string& password) {
            return hexOf(keysOf(password, parameters).cipherKey).substr(0, 32);
        };
        QCOMPARE(keyOf("пароль"), "70f82ab3ba3330621d0831c405ed3d20");
        QCOMPARE(keyOf("a😀"), "087aa9cfca489784837c1ee616ee454b");
        QCOMPARE(keyOf(std::string(28, 'x')), "70e888a1939f8205382415595a05fc71");
        QCOMPARE(keyOf(std::string(29, 'x')), "1b1a99ef8b6d3f3923dff62493cff3d1");
        QCOMPARE(keyOf(QByteArray("0123456789").repeated(13).toStdString()),
                 "652ede95ddc936c55fce1c9c68f47502");
        QCOMPARE(hexOf(keysOf(std::string(29, 'x'), parameters).iv), "dfaf25b9a1a87e2d0f11bae8253c133a");
    }

    void legacyCiphersGiveTheKnownValues() {
        const auto decrypted = [](Cipher cipher, const std::string& password) {
            const std::string_view text = "The quick brown fox jumps over t";
            std::vector<u8> data(text.begin(), text.end());
            makeDecryptor({.cipher = cipher}, keysOf(password, {.cipher = cipher}))->decrypt(data);
            return hexOf(data);
        };
        QCOMPARE(decrypted(Cipher::Rar13, "password").substr(0, 32), "850027cfd0477164285ce0f5ba4d9255");
        QCOMPARE(decrypted(Cipher::Rar15, "p\x84ss").substr(0, 32), "ca1288b36ecb8ce05bf68ee4a57ec486");
        QCOMPARE(decrypted(Cipher::Rar20, "0123456789abcdefg").substr(32),
                 "8977a3fda47450ca0900c3be920b8dfd");
        QVERIFY(std::ranges::count(spellingsOf(makeSecret("päss"), Cipher::Rar15), makeSecret("p\x84ss")) ==
                1);
    }

    void passwordListsAreReadHoweverTheyWereSaved() {
        const std::vector<std::string> expected{"one", " zwei ü ", " zwei ü"};
        QCOMPARE(parsed("one\n zwei ü "), expected);
        QCOMPARE(parsed("\xEF\xBB\xBFone\r\n\r\n zwei ü \r\n"), expected);
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default})
                QCOMPARE(parsed(QByteArray(QStringEncoder(encoding, flag).encode(u"one\r\n zwei ü \r\n"))
                                    .toStdString()),
                         expected);
        }
        QVERIFY(std::ranges::count(parsed("gr\xFCn\n"), "grün") == 1);
    }

    void everyPasswordIsTried() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const Blueprint blueprint = locked(container, {"one", "", "пароль", std::string(40, 'x'), "one"});
            Rig rig(blueprint, {"wrong", std::string(40, 'x'), "пароль", "one"});
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted(), expectedTree(blueprint.members));
        }
    }

    void aWrongPasswordIsToldFromDamageWhereTheFormatAllows() {
        const auto damaged = [](const Blueprint& blueprint) {
            const std::string bytes = assemble(blueprint);
            return Files{{"a.rar", flipped(bytes, bytes.size() - 30)}};
        };
        QCOMPARE(Rig(locked(Container::Rar5, {"p"})).test(), "f0:password_needed");
        QCOMPARE(Rig(locked(Container::Rar5, {"p"}), {"q"}).test(), "f0:wrong_password");
        QCOMPARE(Rig(damaged(locked(Container::Rar5, {"long one"})), {"long one"}).test(),
                 "f0:checksum_mismatch");
        QCOMPARE(Rig(locked(Container::Rar4, {"p"})).test(), "f0:password_needed");
        QCOMPARE(Rig(locked(Container::Rar4, {"p"}), {"q"}).test(), "f0:wrong_password_or_damage");
        QCOMPARE(Rig(locked(Container::Rar4, {"p", "q"}), {"q"}).test(), "f0:damage_or_other_password");

        Blueprint unverifiable = locked(Container::Rar5, {"p"});
        unverifiable.members[0].verifier = false;
        QCOMPARE(Rig(unverifiable, {"q"}).test(), "f0:wrong_password_or_damage");
        QCOMPARE(Rig(unverifiable, {"q", "p"}).test(), "");

        // A part's checksum covers ciphertext, so it needs no password.
        Files volumes =
            assembleFiles({.container = Container::Rar4,
                           .members = {{.name = "f", .contents = randomBytes(1, 900), .password = "p"}},
                           .bytesPerVolume = 300});
        volumes["a.part2.rar"] = flipped(volumes["a.part2.rar"], 200);
        QCOMPARE(Rig(volumes, {"p"}).test(), "f:damaged_volume");
    }

    void encryptedHeadersAskUntilTheyOpen() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Blueprint blueprint = locked(container, {"p", "p"});
            blueprint.headerPassword = "p";
            blueprint.bytesPerVolume = 20;
            QCOMPARE(Rig(blueprint).openFailure(), "password_needed");
            QCOMPARE(Rig(blueprint, {"q"}).openFailure(),
                     container == Container::Rar5 ? "wrong_password" : "wrong_password_or_damage");
            Rig rig(blueprint);
            rig.typedPasswords = {"q", "p"};
            QCOMPARE(rig.test(), "");
            QCOMPARE(rig.passwordRequests.size(), 2U);
            QVERIFY(!rig.passwordRequests[0].retry && rig.passwordRequests[1].retry);
        }
    }

    void aSolidRunIsRetriedFromItsStart() {
        std::vector<Member> members =
            compressedRun(Codec::Rar29, {{}, randomScript(Codec::Rar29, 1, 3000), {match(50, 2000)}});
        for (Member& member : members)
            member.password = "p";
        Rig rig({.container = Container::Rar4, .members = members}, {"wrong"});
        rig.typedPasswords = {"also wrong", "p"};
        QCOMPARE(rig.extract({}, {"2"}), "");
        QCOMPARE(rig.extracted(), expectedTree({members[2]}));
    }

    void decliningIsAskedOnlyOnce() {
        Rig rig(locked(Container::Rar5, {"p", "q", ""}));
        QCOMPARE(rig.extract(), "f0:password_needed f1:password_needed");
        QCOMPARE(rig.passwordRequests.size(), 1U);
        QCOMPARE(rig.extracted(), (Files{{"f2", "contents under "}}));
    }

    void theKeyringKnowsWhichPasswordWorked() {
        Rig rig({.members = {{.name = "f", .contents = "x", .password = "right"}}}, {"wrong", "right"});
        QVERIFY(!rig.options.keyring->hasProven(makeSecret("right")));
        QCOMPARE(rig.test(), "");
        QVERIFY(rig.options.keyring->hasProven(makeSecret("right")) &&
                !rig.options.keyring->hasProven(makeSecret("wrong")));
    }
};

const bool cryptoSuite = registerSuite<CryptoTest>();

} // namespace rarebit::testing

#include "crypto_test.moc"
