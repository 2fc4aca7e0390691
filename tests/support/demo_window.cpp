#include "tests/support/demo_window.h"

#include "app/window/context/log_folder.h"
#include "app/window/frame/banner.h"
#include "app/window/shell/sidebar.h"
#include "widgets/controls/setpoint_edit.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMenuBar>
#include <QSettings>
#include <QTabBar>

namespace rigdeck::test {

void DemoWindow::startAfresh()
{
    QSettings().clear();
    m_folder = std::make_unique<QTemporaryDir>();
    setLogRoot(path("logs"));
}

void DemoWindow::openWindow()
{
    m_window.reset();
    m_window = std::make_unique<MainWindow>();
    m_window->setWindowState(Qt::WindowNoState);
    m_window->resize(1366, 768);
    m_window->show();
}

void DemoWindow::openDemo()
{
    openWindow();
    m_window->openDemo(RIGDECK_PROGRAM);
    QVERIFY2(QTest::qWaitFor([this] { return isAllOnline(); }, patienceMs), qPrintable(banner()));
}

void DemoWindow::simulate(const QByteArray &rig)
{
    QStringList arguments = {"simulate", "--until-input-ends", "--write-rig", rigPath()};
    if (QFile file(path("real.rig")); !rig.isEmpty() && file.open(QIODevice::WriteOnly)) {
        file.write(rig);
        arguments << file.fileName();
    }
    m_simulators = std::make_unique<QProcess>();
    m_simulators->setProcessChannelMode(QProcess::ForwardedErrorChannel);
    m_simulators->start(RIGDECK_PROGRAM, arguments);
    WAIT_FOR(QFile::exists(rigPath()));
}

void DemoWindow::openOwnInstruments()
{
    const QDir examples(RIGDECK_SOURCE_DIR "/resources/examples");
    for (const char *name : {"bms.dbc", "chiller.csv"})
        QVERIFY(QFile::copy(examples.filePath(name), path(name)));
    QFile rig(examples.filePath("own-instruments.rig"));
    QVERIFY(rig.open(QIODevice::ReadOnly));
    openSimulated(rig.readAll());
}

void DemoWindow::openSimulated(const QByteArray &rig)
{
    simulate(rig);
    openWindow();
    m_window->openFile(rigPath());
    WAIT_FOR(isAllOnline());
}

void DemoWindow::closeDemo()
{
    m_window.reset();
    if (const std::unique_ptr<QProcess> process = std::move(m_simulators)) {
        process->kill();
        process->waitForFinished();
    }
}

QString DemoWindow::runCommand(const QString &subcommand, const QStringList &arguments) const
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(RIGDECK_PROGRAM, QStringList{subcommand, rigPath()} + arguments);
    process.waitForFinished();
    return QString::fromUtf8(process.readAll());
}

bool DemoWindow::isAllOnline() const
{
    const Rig *rig = m_window->rig();
    return rig && !rig->devices().empty() && std::ranges::all_of(rig->devices(), &DeviceModel::isOnline);
}

BoundItem DemoWindow::item(const QString &fullName) const
{
    const ItemAddress address = m_window->rig()->config().find(fullName).value();
    return {*m_window->rig()->devices()[address.device], address.item};
}

QString DemoWindow::banner() const
{
    return visible<Banner>()->text();
}

QString DemoWindow::eventTexts() const
{
    const EventList &events = *m_window->workspace().events();
    QStringList texts;
    for (int row = events.rowCount({}) - 1; row >= 0; --row)
        texts << events.at(row).source + ": " + events.at(row).text;
    return texts.join('\n');
}

void DemoWindow::showPage(const QString &label) const
{
    const auto *sidebar = visible<Sidebar>();
    QTest::mouseClick(sidebar->viewport(), Qt::LeftButton, {},
                      sidebar->visualItemRect(sidebar->findItems(label, Qt::MatchExactly).at(0)).center());
    QCoreApplication::processEvents();
}

void DemoWindow::showTab(const QString &title) const
{
    auto *bar = visible<QTabBar>();
    for (int index = 0; index < bar->count(); ++index) {
        if (bar->tabText(index) == title)
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    }
    QCOMPARE(bar->tabText(bar->currentIndex()), title);
    QCoreApplication::processEvents();
}

void DemoWindow::chooseFromMenu(const QStringList &titles) const
{
    QList<QAction *> actions = m_window->menuBar()->actions();
    for (const QString &title : titles) {
        const auto found = std::ranges::find(actions, title, &QAction::text);
        QVERIFY2(found != actions.end(), qPrintable(title));
        if (QAction *action = *found; action->menu())
            actions = action->menu()->actions();
        else
            action->trigger();
    }
    QCoreApplication::processEvents();
}

void DemoWindow::chooseFromButton(const char *button, const QString &entry) const
{
    QMenu *menu = visible<QPushButton>(button)->menu();
    emit menu->aboutToShow();
    const QList<QAction *> actions = menu->actions();
    const auto found = std::ranges::find(actions, entry, &QAction::text);
    QVERIFY2(found != actions.end(), qPrintable(entry));
    (*found)->trigger();
    QCoreApplication::processEvents();
}

void DemoWindow::click(const QString &button) const
{
    const auto find = [&]() -> QAbstractButton * {
        for (QAbstractButton *each : allVisible<QAbstractButton>()) {
            if (each->isEnabled() && (each->objectName() == button || each->text() == button))
                return each;
        }
        return nullptr;
    };
    QVERIFY2(QTest::qWaitFor([&] { return find() != nullptr; }, patienceMs), qPrintable(button));
    QTest::mouseClick(find(), Qt::LeftButton);
}

void DemoWindow::type(const QString &name, const QString &text) const
{
    WAIT_FOR(visible<QLineEdit>(name) || visible<QComboBox>(name));
    QLineEdit *edit =
        visible<QLineEdit>(name) ? visible<QLineEdit>(name) : visible<QComboBox>(name)->lineEdit();
    WAIT_FOR(edit->isEnabled());
    QTest::mouseClick(edit, Qt::LeftButton);
    QTest::keyClick(edit, Qt::Key_A, Qt::ControlModifier);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, edit, Qt::Key_A, QString(character), Qt::NoModifier);
}

void DemoWindow::pick(const QString &comboBox, const QString &textStart) const
{
    auto *box = visible<QComboBox>(comboBox);
    QTest::keyClick(box, Qt::Key_Home);
    for (int step = 0; step < box->count() && !box->currentText().startsWith(textStart); ++step)
        QTest::keyClick(box, Qt::Key_Down);
    VERIFY_CONTAINS(box->currentText(), textStart);
    QCoreApplication::processEvents();
}

void DemoWindow::clickLine(const char *view, int row) const
{
    auto *list = visible<QAbstractItemView>(view);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      list->visualRect(list->model()->index(row, 0)).center());
    QCoreApplication::processEvents();
}

void DemoWindow::pickName(const char *picker, const QString &search) const
{
    click(picker);
    type("pickerSearch", search);
    clickLine("pickerList", visible<QAbstractItemView>("pickerList")->currentIndex().row());
}

void DemoWindow::enter(const QString &fullName, const QString &text) const
{
    type(fullName, text);
    QTest::keyClick(visible<SetpointEdit>(fullName), Qt::Key_Return);
}

void DemoWindow::answerFileDialog(const QString &file) const
{
    WAIT_FOR(visible<QLineEdit>("fileNameEdit"));
    visible<QLineEdit>("fileNameEdit")->setText(file); // typed keys would go to the list of completions
    static_cast<QDialog *>(visible<QLineEdit>("fileNameEdit")->window())->accept();
    QCoreApplication::processEvents();
}

QString DemoWindow::said(const char *label) const
{
    return visible<QLabel>(label) ? visible<QLabel>(label)->text() : QString();
}

QList<QWidget *> DemoWindow::windowsInOrder() const
{
    const auto rank = [this](const QWidget *top) {
        int depth = top == m_window.get() ? 0 : 1;
        for (const QWidget *above = top->parentWidget(); above; above = above->parentWidget())
            ++depth;
        return depth;
    };
    QList<QWidget *> windows = QApplication::topLevelWidgets();
    std::ranges::sort(windows, std::greater(), rank);
    return windows;
}

QString DemoWindow::logFolder() const
{
    const QDir root(path("logs"));
    return root.filePath(root.entryList(QDir::Dirs | QDir::NoDotAndDotDot).value(0));
}

QStringList DemoWindow::logged(const QString &table, const QString &column) const
{
    QFile file(logFolder() + '/' + table);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QStringList lines = QString::fromUtf8(file.readAll()).split("\r\n");
    const QStringList header = lines.takeFirst().split(',');
    const int index = static_cast<int>(header.indexOf(column));
    QStringList cells;
    for (const QString &line : lines)
        cells << line.section(',', index, column == header.last() ? -1 : index);
    cells.removeAll(QString());
    return index < 0 ? QStringList() : cells;
}

} // namespace rigdeck::test
