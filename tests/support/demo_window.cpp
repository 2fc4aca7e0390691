#include "tests/support/demo_window.h"

#include "app/window/log_folder.h"
#include "app/window/sidebar.h"
#include "widgets/controls/setpoint_edit.h"

#include <QTabBar>

namespace rigdeck::test {

void DemoWindow::openDemo()
{
    m_logs = std::make_unique<QTemporaryDir>();
    setLogRoot(m_logs->path());
    m_window = std::make_unique<MainWindow>();
    m_window->resize(1366, 768);
    m_window->show();
    m_window->openDemo(RIGDECK_PROGRAM);
    WAIT_FOR(m_window->rig() && std::ranges::all_of(m_window->rig()->devices(), &DeviceModel::isOnline));
}

BoundItem DemoWindow::item(const QString &fullName) const
{
    const ItemAddress address = m_window->rig()->config().find(fullName).value();
    return {m_window->rig()->device(address.device), address.item};
}

QString DemoWindow::banner() const
{
    return visible<Banner>()->text();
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

void DemoWindow::click(const QString &button) const
{
    const auto find = [&]() -> QAbstractButton * {
        for (QAbstractButton *each : m_window->findChildren<QAbstractButton *>()) {
            if (each->isVisible() && each->isEnabled() &&
                (each->objectName() == button || each->text() == button))
                return each;
        }
        return nullptr;
    };
    QVERIFY2(QTest::qWaitFor([&] { return find() != nullptr; }, patienceMs), qPrintable(button));
    QTest::mouseClick(find(), Qt::LeftButton);
}

void DemoWindow::enter(const QString &fullName, const QString &text) const
{
    auto *edit = visible<SetpointEdit>(fullName);
    WAIT_FOR(edit && edit->isEnabled());
    QTest::mouseClick(edit, Qt::LeftButton);
    QTest::keyClick(edit, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(edit, text);
    QTest::keyClick(edit, Qt::Key_Return);
}

QStringList DemoWindow::logged(const QString &table, const QString &column) const
{
    const QDir root(m_logs->path());
    QFile file(root.filePath(root.entryList(QDir::Dirs | QDir::NoDotAndDotDot).value(0) + '/' + table));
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
