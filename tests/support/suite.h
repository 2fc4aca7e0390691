#pragma once

#include <QTest>

#include <functional>

namespace rigdeck::test {

// Generous, because it is only ever used up by a test that is failing.
inline constexpr int patienceMs = 20'000;

bool registerSuite(const QString &name, std::function<std::unique_ptr<QObject>()> create);

} // namespace rigdeck::test

// The name is the file's, without "_test.cpp".
#define RIGDECK_SUITE(name, Class)                                                                           \
    const bool registered##Class =                                                                           \
        rigdeck::test::registerSuite(name, [] { return std::make_unique<Class>(); });

#define WAIT_FOR(condition)                                                                                  \
    QVERIFY2(QTest::qWaitFor([&] { return bool(condition); }, rigdeck::test::patienceMs), #condition)
#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
