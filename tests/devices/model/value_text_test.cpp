#include "devices/model/value_text.h"
#include "devices/model/words.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

class ValueTextTest : public QObject
{
    Q_OBJECT

    const Item m_volts = Item::number("v", "V", "V", 1);

private slots:
    void readsWhatPeopleType()
    {
        const QList<std::pair<QString, double>> cases = {
            {"48.5", 48.5}, {"48,5", 48.5},     {" 48.5 V ", 48.5}, {"48.5v", 48.5},  {"500 mV", 0.5},
            {"300mV", 0.3}, {"1.2 kV", 1200},   {"４８．５", 48.5}, {"－５　Ｖ", -5}, {"−5", -5},
            {"ー5", -5},    {"0,500", 0.5},     {"1.000", 1},       {".5", 0.5},      {"1e2", 100},
            {"+7", 7},      {"1000,000", 1000}, {"5.", 5}};
        for (const auto &[text, value] : cases)
            QVERIFY2(parseValue(m_volts, text).value_or(notANumber) == value, qPrintable(text));
        QCOMPARE(parseValue(Item::number("n", "n", "min⁻¹", 1), "1500.0 min⁻¹").value(), 1500);
        QCOMPARE(parseValue(Item::number("n", "n", "min⁻¹", 1), "-80 rpm").value(), -80);
    }

    void noPartOfATextBecomesAFormula()
    {
        const QList<std::pair<QString, QString>> cases = {
            {"=1+1", "'=1+1"},
            {"b;=1+1", "b;'=1+1"},
            {"a,@SUM(1)", "a,'@SUM(1)"},
            {"a\t-1+cmd", "a\t'-1+cmd"},
            {"a;\"=1", "a;\"'=1"},
            {"a\n+A1", "a\n'+A1"},
            {"1;-2.5;-3 V: confirmed", "1;-2.5;-3 V: confirmed"}};
        for (const auto &[text, guarded] : cases) {
            QCOMPARE(spreadsheetText(text), guarded);
            QCOMPARE(textOfSpreadsheetCell(guarded), text);
        }
    }

    void refusesWhatItWouldHaveToGuess()
    {
        VERIFY_CONTAINS(parseValue(m_volts, "1,000").error(), "1000 or 1.000");
        VERIFY_CONTAINS(parseValue(m_volts, "5 A").error(), "The unit here is V");
        for (const char *text :
             {"", "abc", "nan", "inf", "1,000.5", "1.2.3", "4 8", "5 MV", "0x10", "1e999", "48.0 V5"})
            QVERIFY2(!parseValue(m_volts, text), text);
    }

    void readsSwitchesChoicesAndActions()
    {
        const Item mode = Item::choice("mode", "Mode", {{"cv", "CV"}, {"cc", "CC"}});
        QCOMPARE(parseValue(mode, "CC").value(), 1);
        VERIFY_CONTAINS(parseValue(mode, "1").error(), "cv, cc");
        QCOMPARE(parseValue(Item::onOff("o", "O"), "OFF").value(), 0);
        QVERIFY(!parseValue(Item::onOff("o", "O"), "2"));
        QVERIFY(!parseValue(Item::action("a", "A"), "0"));
    }

    void writesEveryDigitInAnyLocale()
    {
        QLocale::setDefault(QLocale::German);
        QCOMPARE(plainText(m_volts, 48, 1), "48.0");
        QCOMPARE(plainText(m_volts, -8.4, 2), "-8.40");
        QCOMPARE(plainText(m_volts, 47.9876, 1), "47.9876");
        QCOMPARE(plainText(m_volts, 1e7, 0), "10000000");
        QCOMPARE(plainText(m_volts, -0.0, 1), "0.0");
        QCOMPARE(plainText(m_volts, notANumber, 1), "NaN");
        QCOMPARE(plainText(Item::onOff("o", "O"), notANumber, 0), "NaN");
        QCOMPARE(plainText(m_volts, widen(48.1F), 1), "48.1");
        QCOMPARE(roundedText(-0.04, 1), "0.0");
        QLocale::setDefault(QLocale::c());
    }

    void printedRangeEndsAreInsideTheRange()
    {
        QCOMPARE(rangeText({-0.126, 119.996}, 2, "V"), "-0.12 to 119.99 V");
    }
};

RIGDECK_SUITE("value_text", ValueTextTest)

} // namespace rigdeck::test

#include "value_text_test.moc"
