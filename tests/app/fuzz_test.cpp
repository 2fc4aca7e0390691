#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

#include <QDir>

namespace rigdeck::test {

// Replays the fuzzer's seeds and findings without the fuzzer. A target that fails ends the program.
class FuzzTest : public QObject
{
    Q_OBJECT

private slots:
    void corpusInputsDoNoHarm_data()
    {
        QTest::addColumn<QString>("name");
        for (const auto &[name, target] : fuzz::targets())
            QTest::newRow(qPrintable(name)) << name;
    }

    void corpusInputsDoNoHarm()
    {
        QFETCH(QString, name);
        const QFileInfoList inputs =
            QDir(RIGDECK_SOURCE_DIR "/tests/fuzz/corpus/" + name).entryInfoList(QDir::Files);
        QVERIFY(!inputs.isEmpty());
        for (const QFileInfo &input : inputs) {
            QFile file(input.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            fuzz::targets().at(name)(file.readAll());
        }
    }
};

RIGDECK_SUITE("fuzz", FuzzTest)

} // namespace rigdeck::test

#include "fuzz_test.moc"
