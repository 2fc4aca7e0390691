#pragma once

#include <QThread>

namespace rigdeck {

// A broken invariant ends the tests and the explorer. In the field it is only logged, because a program that
// is running a rig must stay alive to stop it. Setting RIGDECK_ASSERTIONS=fatal has the same effect as this
// call.
void makeAssertionsFatal();
void reportBrokenAssertion(const char *condition, const char *file, int line);

// Remembers the thread that made it, for an object that must be used on one thread only.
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
