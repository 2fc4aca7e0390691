#include "app/commissioning/settings/settings_job.h"
#include "app/logs/recording/log_name.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace rigdeck {
namespace {

// The tab of the Tools page that saves an instrument's settings to a file, compares them with a file, and
// restores them.
class SettingsTool : public QWidget
{
public:
    SettingsTool(Rig &rig, std::vector<DeviceModel *> devices) : m_rig(rig), m_devices(std::move(devices))
    {
        for (const DeviceModel *device : m_devices)
            m_device->addItem(device->config().label + " · " + device->config().type->product);
        m_restore->setObjectName("restore");
        theme::setLook(*m_restore, "primary");
        m_message->setObjectName("settingsMessage");
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        setLayout(column(
            {card(column(
                 {paragraph(
                      Tr::tr("For swapping a unit: save the old one's settings, then compare the new one "
                             "with the file and restore them. Outputs and motion are never part of it."),
                      "quiet"),
                  row({m_device, m_save, m_compare, {m_bar, 1}, m_cancel, Stretch()})})),
             {m_table, 1},
             row({{m_message, 1}, m_restore})}));
        connect(m_device, &QComboBox::currentIndexChanged, this, [this] {
            m_saved.reset();
            say(Severity::Normal, {});
            list();
        });
        connect(&rig, &Rig::updated, this, &SettingsTool::present);
        present();
    }

private:
    DeviceModel &device() const { return *m_devices[m_device->currentIndex()]; }

    void say(Severity severity, const QString &text)
    {
        m_message->setText(theme::marked(severity, text));
        theme::setLook(*m_message, severity == Severity::Normal ? "" : "problem");
    }

    void run(const std::optional<SavedSettings> &toRestore,
             const std::function<void(const QStringList &problems)> &then)
    {
        say(Severity::Normal, {});
        m_job = std::make_unique<SettingsJob>(m_rig, device(), toRestore);
        connect(m_job.get(), &SettingsJob::finished, this, [this, then] { then(m_job->problems()); });
        present();
    }

    void save()
    {
        chooseFileToWrite(*window(), *this, m_save->text(),
                          logName(device().config().name, QDateTime::currentDateTime()) + ".settings",
                          [this](const QString &path) {
                              run(std::nullopt, [this, path](const QStringList &problems) {
                                  const auto saved =
                                      problems.isEmpty()
                                          ? SavedSettings::of(device()).save(path, device().config())
                                          : tl::unexpected(problems.join(' '));
                                  say(saved ? Severity::Normal : Severity::Warning,
                                      saved ? Tr::tr("The settings are in %1.").arg(path) : saved.error());
                              });
                          });
    }

    void compare()
    {
        chooseFile(*window(), *this, FileWanted::SettingsToOpen, m_compare->text(),
                   QFileInfo(proposedPath("x")).path(), [this](const QString &path) {
                       m_saved.reset();
                       list();
                       const auto saved = SavedSettings::load(path, device().config());
                       if (!saved)
                           return say(Severity::Warning, saved.error());
                       run(std::nullopt, [this, saved = *saved](const QStringList &problems) {
                           if (problems.isEmpty())
                               m_saved = saved;
                           conclude(problems + saved.warnings);
                       });
                   });
    }

    // Writes only the differences that are on the screen. If the unit has changed since the comparison, the
    // list is refreshed instead.
    void restore()
    {
        if (!m_saved || (m_job && m_job->isRunning()))
            return;
        if (rowsOf(differencesOf(*m_saved, device())) != rowsOf(m_differences))
            return conclude({Tr::tr("The unit has changed since it was compared. Look at the list again.")});
        run(m_saved, [this](const QStringList &problems) { conclude(problems); });
    }

    void conclude(const QStringList &problems)
    {
        list();
        QStringList lines = problems;
        if (m_saved)
            lines << (m_differences.empty() ? Tr::tr("The unit has the file's settings.")
                                            : Tr::tr("Settings that differ: %1.").arg(m_differences.size()));
        say(problems.isEmpty() ? Severity::Normal : Severity::Warning, lines.join('\n'));
    }

    QList<QStringList> rowsOf(const std::vector<Difference> &differences) const
    {
        QList<QStringList> rows;
        for (const Difference &each : differences) {
            const Item &item = device().config().items[each.item];
            rows << QStringList{item.label, settingText(item, each.present), settingText(item, each.saved),
                                each.isRestorable ? QString() : Tr::tr("set it by hand")};
        }
        return rows;
    }

    void list()
    {
        m_differences = m_saved ? differencesOf(*m_saved, device()) : std::vector<Difference>();
        fillTable(*m_table, rowsOf(m_differences));
    }

    void present()
    {
        const bool isBusy = m_job && m_job->isRunning();
        const QString away = device().isOnline() ? QString() : Tr::tr("The instrument is not answering.");
        QString obstacle =
            device().status().condition.energised ? Tr::tr("Switch the output off first.") : away;
        if (std::ranges::none_of(m_differences, &Difference::isRestorable))
            obstacle = Tr::tr("Compare with a file first. What differs can then be restored.");
        for (const auto &[button, reason] :
             {std::pair(m_save, away), {m_compare, away}, {m_restore, obstacle}}) {
            button->setEnabled(!isBusy && reason.isEmpty());
            button->setToolTip(plainToolTip(reason));
        }
        m_restore->setText(m_differences.empty() || obstacle.isEmpty() ||
                                   std::ranges::none_of(m_differences, &Difference::isRestorable)
                               ? Tr::tr("Restore these settings")
                               : obstacle);
        m_device->setEnabled(!isBusy);
        m_cancel->setVisible(isBusy);
        m_bar->setVisible(isBusy);
        m_bar->setValue(isBusy ? qRound(100 * m_job->share()) : 0);
    }

    Rig &m_rig;
    std::vector<DeviceModel *> m_devices;
    std::optional<SavedSettings> m_saved;
    std::vector<Difference> m_differences;
    std::unique_ptr<SettingsJob> m_job;
    QComboBox *m_device = comboBox("settingsDevice", Tr::tr("Instrument"), {});
    QPushButton *m_save = pushButton(Tr::tr("Save its settings…"), [this] { save(); });
    QPushButton *m_compare = pushButton(Tr::tr("Compare with a file…"), [this] { compare(); });
    QPushButton *m_restore = pushButton({}, [this] {
        device().requestSeveral(m_restore->text(), *this, [this, asked = &device()] {
            if (asked == &device())
                restore();
        });
    });
    QPushButton *m_cancel = pushButton(Tr::tr("Cancel"), [this] {
        m_job.reset();
        conclude({Tr::tr("Cancelled.")});
    });
    QProgressBar *m_bar = progressBar();
    QTableWidget *m_table = textTable("differences", Tr::tr("Settings"),
                                      {Tr::tr("Setting"), Tr::tr("In the unit"), Tr::tr("In the file"), {}});
    QLabel *m_message = paragraph();
};

} // namespace

QWidget *createSettingsTool(Workspace &workspace)
{
    std::vector<DeviceModel *> devices;
    for (const std::unique_ptr<DeviceModel> &device : workspace.rig()->devices()) {
        if (std::ranges::any_of(device->config().items, isPartOfSetUp))
            devices.push_back(device.get());
    }
    return devices.empty()
               ? createEmptyPage(Tr::tr("No instrument of this rig has settings that its bus can reach."))
               : new SettingsTool(*workspace.rig(), devices);
}

} // namespace rigdeck
