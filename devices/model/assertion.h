#pragma once

#include <QThread>

namespace rigdeck {

// After this call a failed assertion aborts the program, which the tests and the explorer want. Otherwise it
// is only logged, because a program that is running a rig must stay alive to stop it. Setting
// RIGDECK_ASSERTIONS=fatal has the same effect as this call.
void makeAssertionsFatal();
void reportBrokenAssertion(const char *condition, const char *file, int line);

// Remembers the thread that constructed it. An object that must stay on one thread holds one as a member, and
// asserts isCurrent().
class ThreadAffinity
{
public:
    bool isCurrent() const { return m_thread == QThread::currentThreadId(); }

private:
    Qt::HANDLE m_thread = QThread::currentThreadId();
};

} // namespace rigdeck

#define RIGDECK_ASSERT(condition)                                                                            \
    (Q_LIKELY(condition) ? static_cast<void>(0)                                                              \
                         : ::rigdeck::reportBrokenAssertion(#condition, __FILE__, __LINE__))
