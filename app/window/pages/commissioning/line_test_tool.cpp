#include "app/commissioning/line_test.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/commissioning/check_list.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>

namespace rigdeck {
namespace {

// The tab of the Tools page that runs a loopback test on one instrument, and keeps the result for the report.
class LineTestTool : public QWidget
{
public:
    LineTestTool(Workspace &workspace, const std::vector<const DeviceConfig *> &devices)
        : m_workspace(workspace)
    {
        for (const DeviceConfig *device : devices)
            m_device->addItem(device->label + " · " + device->type->product, device->name);
        for (const int count : {20, LineTest::usualCount, 1000, 10'000})
            m_count->addItem(Tr::tr("%1 patterns").arg(count), count);
        m_count->setCurrentIndex(1);
        m_start->setObjectName("startLineTest");
        setLayout(
            column({card(column({paragraph(Tr::tr("The instrument echoes one pattern after another, while "
                                                  "its readings go on. The result goes into the report."),
                                           "quiet"),
                                 row({m_device, m_count, m_start, {m_bar, 1}, Stretch()}), m_result})),
                    Stretch()}));
        present();
    }

private:
    void startOrCancel()
    {
        if (m_test && m_test->isRunning())
            return m_test->cancel();
        const DeviceModel *device = m_workspace.rig()->deviceNamed(m_device->currentData().toString());
        if (!device)
            return;
        m_test = std::make_unique<LineTest>(*m_workspace.commissioning(), device->config(),
                                            m_count->currentData().toInt());
        connect(m_test.get(), &LineTest::changed, this, [this, name = device->config().name] {
            m_workspace.reportInput().lineTests[name] = m_test->check();
            present();
        });
        present();
    }

    void present()
    {
        const bool isRunning = m_test && m_test->isRunning();
        m_start->setText(isRunning ? Tr::tr("Cancel") : Tr::tr("Start the test"));
        m_device->setEnabled(!isRunning);
        m_count->setEnabled(!isRunning);
        m_bar->setVisible(isRunning);
        m_bar->setValue(m_test ? qRound(100 * m_test->share()) : 0);
        m_result->present(m_test ? std::vector{m_test->check()} : std::vector<Check>());
    }

    Workspace &m_workspace;
    QComboBox *m_device = comboBox("lineTestDevice", Tr::tr("Instrument"), {});
    QComboBox *m_count = comboBox("lineTestCount", Tr::tr("How many patterns"), {});
    QPushButton *m_start = pushButton({}, [this] { startOrCancel(); });
    QProgressBar *m_bar = progressBar();
    CheckList *m_result = new CheckList;
    std::unique_ptr<LineTest> m_test;
};

} // namespace

QWidget *createLineTestTool(Workspace &workspace)
{
    std::vector<const DeviceConfig *> devices;
    for (const DeviceConfig &device : workspace.rig()->config().devices) {
        if (LineTest::isPossibleFor(device))
            devices.push_back(&device);
    }
    return devices.empty()
               ? createEmptyPage(Tr::tr(
                     "No instrument of this rig has a loopback. Diagnosis counts a link's errors instead."))
               : new LineTestTool(workspace, devices);
}

} // namespace rigdeck
