#include "devices/model/assertion.h"
#include "devices/model/logging.h"
#include <atomic>

namespace rigdeck {
namespace {

// An assertion that fails for every frame must not flood the log.
constexpr int maxAssertionsLogged = 20;

std::atomic<bool> areAssertionsFatal = false;
std::atomic<int> brokenAssertions = 0;

} // namespace

void makeAssertionsFatal()
{
    areAssertionsFatal = true;
}

void reportBrokenAssertion(const char *condition, const char *file, int line)
{
    if (areAssertionsFatal || qgetenv("RIGDECK_ASSERTIONS") == "fatal")
        qFatal("%s:%d: this assertion failed: %s", file, line, condition);
    if (++brokenAssertions <= maxAssertionsLogged)
        qCCritical(logProgram, "%s:%d: this assertion failed: %s", file, line, condition);
}

} // namespace rigdeck
