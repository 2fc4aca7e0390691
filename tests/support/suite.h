#pragma once

#include <QTest>

#include <functional>

namespace rigdeck::test {

// The time-out for waits. It can be generous, because only a failing test uses it up.
inline constexpr int patienceMs = 20'000;

bool registerSuite(const QString &name, std::function<std::unique_ptr<QObject>()> create);

} // namespace rigdeck::test

// Registers a suite. `name` must be the name of its file without "_test.cpp".
#define RIGDECK_SUITE(name, Class)                                                                           \
    const bool registered##Class =                                                                           \
        rigdeck::test::registerSuite(name, [] { return std::make_unique<Class>(); });

#define WAIT_FOR(condition)                                                                                  \
    QVERIFY2(QTest::qWaitFor([&] { return bool(condition); }, rigdeck::test::patienceMs), #condition)
#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
