#include "tests/benchmarks/benchmarks.h"

#include <QApplication>
#include <QJsonDocument>

#include <iostream>

int main(int argc, char **argv)
{
    const bool draws =
        argc > 1 && (std::string_view(argv[1]) == "redraw" || std::string_view(argv[1]) == "trip");
    const std::unique_ptr<QCoreApplication> application(draws ? new QApplication(argc, argv)
                                                              : new QCoreApplication(argc, argv));
    const QStringList words = QCoreApplication::arguments();
    QJsonObject result;
    if (words.value(1) == "trip" && words.size() == 3)
        result = rigdeck::bench::tripLatency(words[2].toInt());
    else if (draws && words.size() == 4)
        result = rigdeck::bench::redraw({words[2].toInt(), words[3].toInt()});
    else if (words.value(1) == "open" && words.size() == 3)
        result = rigdeck::bench::openWholeLog(words[2]);
    else if (words.value(1) == "history" && words.size() == 4)
        result = rigdeck::bench::feedHistory(words[2].toInt(), words[3].toULongLong());
    else
        std::cerr << "rigdeck_bench redraw POINTS POINTS | open LOG | history DAYS BYTES | trip TRIALS\n";
    std::cout << QJsonDocument(result).toJson().constData();
    return result.isEmpty() ? 1 : 0;
}
