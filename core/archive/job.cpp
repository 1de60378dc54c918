#include "core/archive/job.h"

#include "core/base/limits.h"

namespace rarebit {

bool Job::obtainPassword(Keyring& keyring, size_t knownCount, const PasswordRequest& request) {
    const std::lock_guard lock(m_askingMutex);
    control.checkpoint();
    if (keyring.passwordCount() == knownCount && !m_passwordDeclined) {
        const std::optional<Secret> answer = questions.askPassword(request);
        control.checkpoint();
        m_passwordDeclined = !answer || answer->empty();
        if (answer)
            keyring.add(*answer);
    }
    return keyring.passwordCount() != knownCount;
}

void Job::forgetRefusals() {
    m_passwordDeclined = m_memoryDeclined = false;
    ++m_refusalsForgotten;
}

void Job::approveWindow(u64 size) {
    if (size > limits::dictionarySize)
        fail({.kind = ErrorKind::DictionaryTooLarge, .number = size, .limit = limits::dictionarySize});
    if (size <= memoryLimit)
        return;
    const std::lock_guard lock(m_askingMutex);
    if (size > m_approvedWindow && !m_memoryDeclined) {
        m_memoryDeclined = !questions.allowMemory(size, memoryLimit);
        m_approvedWindow = m_memoryDeclined ? m_approvedWindow : size;
        control.checkpoint();
    }
    if (size > m_approvedWindow)
        fail({.kind = ErrorKind::DictionaryOverLimit, .number = size, .limit = memoryLimit});
}

} // namespace rarebit
