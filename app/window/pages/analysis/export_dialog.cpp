#include "app/window/pages/analysis/export_dialog.h"

#include "app/logs/export/exporter.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"
#include "widgets/charts/channel_tree.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/job_bar.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/logs/export/catalogue.h"
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>

namespace rigdeck {
namespace {

bool hasUsualEnding(const QString &path, const ExportFormat &format)
{
    return path.endsWith('.' + format.suffixes.front(), Qt::CaseInsensitive);
}

QStringList formatLabels()
{
    QStringList labels;
    for (const ExportFormat &format : exportCatalogue())
        labels << format.label();
    return labels;
}

// The dialog that showExportDialog() opens. It writes the file in the thread pool, and stays open to show the
// progress and the result.
class ExportDialog : public FormDialog
{
public:
    ExportDialog(QWidget &parent, Dataset dataset, const QStringList &channels, TimeSpan span,
                 DatasetMaker make)
        : FormDialog(parent, "exportDialog", Tr::tr("Export data"), Tr::tr("Export")),
          m_dataset(std::move(dataset)), m_make(std::move(make))
    {
        m_tree->setChannels(m_dataset.channels(true));
        m_tree->setChosen(channels);
        // The span is rounded outwards, so that the samples at its very ends are included.
        const Timeline &timeline = m_dataset.timeline;
        m_from->setText(timeline.text(
            timeline.zero + std::chrono::floor<std::chrono::milliseconds>(span.from - timeline.zero)));
        m_to->setText(timeline.text(timeline.zero +
                                    std::chrono::ceil<std::chrono::milliseconds>(span.to - timeline.zero)));
        m_from->setPlaceholderText(Tr::tr("the beginning"));
        m_to->setPlaceholderText(Tr::tr("the end"));
        m_path->setText(proposedPath(safeName(m_dataset.name) + " export.csv"));
        m_bar->hide();
        m_fields->setLayout(
            row({{column({{m_tree, 1}, createTreeButtons()}, theme::em(0.3)), 2}, {createForm(), 3}},
                theme::em(1.2)));
        setBody(column({{m_fields, 1}, m_bar}));
        resize(theme::em(64), theme::em(35));

        for (const QComboBox *box : {m_rows, m_format})
            connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::followChoices);
        connect(m_decimal, &QComboBox::currentIndexChanged, this, [this](int isComma) {
            if (isComma != 0 && m_separator->currentIndex() == 0)
                m_separator->setCurrentIndex(1);
        });
        connect(m_path, &QLineEdit::textEdited, this, [this](const QString &path) {
            m_agreedPath.clear();
            applyButton().setText(Tr::tr("Export"));
            if (const ExportFormat &format = exportFormatOf(path); hasUsualEnding(path, format))
                m_format->setCurrentIndex(static_cast<int>(&format - exportCatalogue().data()));
        });
        followChoices();
        say(Severity::Normal, m_dataset.remarks.join(' '));
    }

    // The first Cancel stops the work and keeps the choices.
    void reject() override
    {
        if (!m_job.isRunning())
            return FormDialog::reject();
        m_job.cancel();
        showBusy(false);
        say(Severity::Normal, Tr::tr("Cancelled. Nothing was written."));
    }

protected:
    void apply() override
    {
        const auto options = optionsChosen();
        if (!options)
            return complain(options.error());
        if (QFileInfo::exists(options->path) && std::exchange(m_agreedPath, options->path) != options->path) {
            applyButton().setText(Tr::tr("Replace it"));
            pauseApplyButton();
            return complain(Tr::tr("%1 already exists.").arg(options->path));
        }
        auto dataset = m_make ? m_make(options->channels) : m_dataset;
        if (!dataset)
            return complain(dataset.error());
        const QStringList remarks = m_make ? dataset->remarks : QStringList();
        m_agreedPath.clear();
        rememberFolderOf(options->path);
        showBusy(true);
        m_job.start(
            [dataset = std::move(*dataset), options](Progress &progress) {
                return exportDataset(dataset, *options, progress);
            },
            [this, remarks, path = options->path](const tl::expected<ExportResult, ExportFailure> &result) {
                showBusy(false);
                if (!result)
                    return complain(result.error().text);
                cancelButton().setText(Tr::tr("Close"));
                const QStringList warnings = result->warnings + remarks;
                say(warnings.isEmpty() ? Severity::Normal : Severity::Warning,
                    Tr::tr("Rows written to %1: %2.").arg(path, QString::number(result->rows)) + ' ' +
                        warnings.join(' '));
            });
    }

private:
    QLayout *createTreeButtons()
    {
        const auto chooseAll = [this] {
            QStringList names;
            for (const Channel &channel : m_dataset.channels(false))
                names << (channel.item.bitOf ? QString() : channel.name);
            names.removeAll(QString());
            m_tree->setChosen(names);
        };
        return row({pushButton(Tr::tr("All channels"), chooseAll),
                    pushButton(Tr::tr("None"), [this] { m_tree->setChosen({}); })},
                   theme::em(0.3));
    }

    QLayout *createForm()
    {
        const auto whole = [this] {
            m_from->clear();
            m_to->clear();
        };
        const auto browse = [this] {
            chooseFile(*this, *this, FileWanted::FileToWrite, Tr::tr("Export data"), pathChosen(),
                       [this](const QString &path) {
                           m_path->setText(path);
                           emit m_path->textEdited(path);
                       });
        };
        auto *form = new QFormLayout;
        form->addRow(Tr::tr("From"), m_from);
        form->addRow(Tr::tr("To"), row({{m_to, 1}, pushButton(Tr::tr("Everything"), whole)}, theme::em(0.3)));
        form->addRow(Tr::tr("Rows"), m_rows);
        form->addRow(Tr::tr("Interval") + " [s]", row({{m_interval, 1}, {m_aggregate, 1}}, theme::em(0.3)));
        form->addRow(Tr::tr("Headings"), m_headings);
        form->addRow(Tr::tr("Format"), m_format);
        form->addRow(Tr::tr("Separator"), m_separator);
        form->addRow(Tr::tr("Decimal mark"), m_decimal);
        form->addRow(Tr::tr("File"),
                     row({{m_path, 1}, pushButton(Tr::tr("Browse…"), browse)}, theme::em(0.3)));
        return form;
    }

    void followChoices()
    {
        const auto enable = [](std::initializer_list<QWidget *> widgets, bool isUsed, const QString &whyNot) {
            for (QWidget *widget : widgets) {
                widget->setEnabled(isUsed);
                widget->setToolTip(isUsed ? QString() : whyNot);
            }
        };
        enable({m_interval, m_aggregate}, m_rows->currentIndex() == 1, Tr::tr("Only for a common interval."));
        enable({m_separator, m_decimal}, formatChosen().isDelimitedText, Tr::tr("Only for CSV."));
        if (!m_path->hasFocus())
            m_path->setText(pathChosen());
    }

    const ExportFormat &formatChosen() const { return exportCatalogue().at(m_format->currentIndex()); }

    // Returns the typed path with the suffix of the chosen format.
    QString pathChosen() const
    {
        QString path = m_path->text().trimmed();
        if (path.startsWith("~/"))
            path = QDir::homePath() + path.mid(1);
        const QString suffix = QFileInfo(path).suffix().toLower();
        if (!formatChosen().suffixes.contains(suffix))
            path = (hasUsualEnding(path, exportFormatOf(path)) ? path.chopped(suffix.size() + 1) : path) +
                   '.' + formatChosen().suffixes.front();
        return proposedPath(path);
    }

    tl::expected<ExportOptions, QString> optionsChosen() const
    {
        ExportOptions options;
        options.path = pathChosen();
        options.channels = m_tree->chosen();
        if (options.channels.isEmpty())
            return tl::unexpected(Tr::tr("Tick at least one channel."));
        for (const auto &[edit, end] : {std::pair(m_from, &options.from), {m_to, &options.to}}) {
            if (!edit->text().trimmed().isEmpty() && !(*end = m_dataset.timeline.parse(edit->text())))
                return tl::unexpected(m_dataset.timeline.notATime(edit->text()));
        }
        if (m_rows->currentIndex() == 1) {
            const auto seconds = parseValue(Item::number({}, {}, "s", 0), m_interval->text());
            if (!seconds || !intervalSeconds.contains(*seconds))
                return tl::unexpected(
                    seconds ? Tr::tr("%1 takes a number of seconds above 0.").arg(Tr::tr("Interval"))
                            : seconds.error());
            options.interval = fromSeconds(*seconds);
        }
        options.aggregate = static_cast<Aggregate>(m_aggregate->currentIndex());
        options.usesLabels = m_headings->currentIndex() == 1;
        options.separator = ",;\t"[m_separator->currentIndex()];
        options.decimalMark = ".,"[m_decimal->currentIndex()];
        return options;
    }

    void showBusy(bool isBusy)
    {
        m_fields->setEnabled(!isBusy);
        m_bar->setVisible(isBusy);
        applyButton().setEnabled(!isBusy);
        applyButton().setText(Tr::tr("Export"));
        cancelButton().setText(Tr::tr("Cancel"));
        say(Severity::Normal, isBusy ? Tr::tr("Exporting…") : QString());
    }

    Dataset m_dataset;
    DatasetMaker m_make;
    Job m_job;
    QString m_agreedPath; // the file that the user has been asked about
    QWidget *m_fields = new QWidget;
    ChannelTree *m_tree = new ChannelTree;
    QLineEdit *m_from = lineEdit("exportFrom", Tr::tr("From"));
    QLineEdit *m_to = lineEdit("exportTo", Tr::tr("To"));
    QComboBox *m_rows = comboBox("exportRows", Tr::tr("Rows"),
                                 {Tr::tr("Every sample, at its own time"), Tr::tr("On a common interval")});
    QLineEdit *m_interval = lineEdit("exportInterval", Tr::tr("Interval"), "1");
    QComboBox *m_aggregate = comboBox("aggregate", Tr::tr("Value of an interval"),
                                      {Tr::tr("Last"), Tr::tr("Mean"), Tr::tr("Min"), Tr::tr("Max")});
    QComboBox *m_headings =
        comboBox("exportHeadings", Tr::tr("Headings"),
                 {Tr::tr("Names, as scripts use them"), Tr::tr("Labels, as in the window")});
    QComboBox *m_format = comboBox("exportFormat", Tr::tr("Format"), formatLabels());
    QComboBox *m_separator = comboBox("exportSeparator", Tr::tr("Separator"),
                                      {Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab")});
    QComboBox *m_decimal =
        comboBox("exportDecimal", Tr::tr("Decimal mark"), {Tr::tr("Point (1.5)"), Tr::tr("Comma (1,5)")});
    QLineEdit *m_path = lineEdit("exportPath", Tr::tr("File"));
    QProgressBar *m_bar = createJobBar(m_job);
};

} // namespace

void showExportDialog(QWidget &parent, const Dataset &dataset, const QStringList &channels, TimeSpan span,
                      const DatasetMaker &make)
{
    if (QWidget *running = runningExportIn(parent))
        running->activateWindow();
    else
        (new ExportDialog(parent, dataset, channels, span, make))->show();
}

QWidget *runningExportIn(const QWidget &window)
{
    for (QDialog *open : window.findChildren<QDialog *>("exportDialog", Qt::FindDirectChildrenOnly)) {
        if (!open->findChild<QProgressBar *>()->isHidden())
            return open;
    }
    return nullptr;
}

} // namespace rigdeck
