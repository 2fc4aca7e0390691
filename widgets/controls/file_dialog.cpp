#include "widgets/controls/file_dialog.h"

#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QSettings>
#include <QTimer>

namespace rigdeck {
namespace {

constexpr const char *exportFolderKey = "logs/exports";
constexpr int maxFilesDropped = 8;

// Asks whether to replace an existing file. chooseFileToWrite() creates it, and it deletes itself on closing.
class ReplaceDialog : public FormDialog
{
public:
    ReplaceDialog(QWidget &parent, QString path, PathTaker chosen)
        : FormDialog(parent, "replaceDialog", Tr::tr("Replace it"), Tr::tr("Replace it")),
          m_path(std::move(path)), m_chosen(std::move(chosen))
    {
        setBody(column({paragraph(Tr::tr("%1 already exists.").arg(m_path))}));
        cancelButton().setDefault(true);
        cancelButton().setFocus();
        pauseApplyButton();
    }

protected:
    void apply() override
    {
        m_chosen(m_path);
        accept();
    }

private:
    QString m_path;
    PathTaker m_chosen;
};

// An event filter that passes the path of each file dropped on a window to a callback. The window owns it.
class FileDropFilter : public QObject
{
public:
    FileDropFilter(QWidget &window, PathTaker dropped) : QObject(&window), m_dropped(std::move(dropped)) {}

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
            return false;
        auto *drop = static_cast<QDropEvent *>(event);
        for (const QUrl &url : drop->mimeData()->urls().mid(0, maxFilesDropped)) {
            if (!url.isLocalFile())
                continue;
            drop->setDropAction(Qt::CopyAction); // a move would have the file manager delete it
            drop->accept();
            if (event->type() == QEvent::Drop)
                QTimer::singleShot(0, this, [this, url] { m_dropped(url.toLocalFile()); });
        }
        return true;
    }

private:
    PathTaker m_dropped;
};

QString filterFor(FileWanted wanted, const QString &suffix)
{
    if (wanted == FileWanted::TableToOpen)
        return Tr::tr("Tables (*.csv *.tsv *.txt *.dat *.log)");
    if (wanted == FileWanted::TraceToOpen)
        return Tr::tr("CAN traces (*.log *.asc *.trc *.csv)");
    if (wanted == FileWanted::SequenceToOpen)
        return Tr::tr("Sequences (*.seq)");
    if (wanted == FileWanted::DbcToOpen)
        return "DBC (*.dbc)";
    if (wanted == FileWanted::SettingsToOpen)
        return Tr::tr("Settings (*.settings)");
    return wanted == FileWanted::FileToWrite ? suffix.toUpper() + " (*." + suffix + ')'
                                             : Tr::tr("Rig files (*.rig)");
}

} // namespace

void chooseFile(QWidget &parent, QObject &context, FileWanted wanted, const QString &title,
                const QString &start, const PathTaker &chosen)
{
    delete parent.findChild<QFileDialog *>();
    auto *dialog = new QFileDialog(&parent, title);
    dialog->setOptions(QFileDialog::DontUseNativeDialog | QFileDialog::DontConfirmOverwrite);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    const QString suffix = wanted == FileWanted::FileToWrite ? QFileInfo(start).suffix() : "rig";
    if (wanted == FileWanted::Folder)
        dialog->setFileMode(QFileDialog::Directory);
    else
        dialog->setNameFilters({filterFor(wanted, suffix), Tr::tr("All files (*)")});
    const bool isToWrite = wanted == FileWanted::RigToSave || wanted == FileWanted::FileToWrite;
    if (!isToWrite && wanted != FileWanted::Folder)
        dialog->setFileMode(QFileDialog::ExistingFile);
    if (isToWrite) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(suffix);
        dialog->selectFile(start);
    } else if (!start.isEmpty()) {
        dialog->setDirectory(start);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &context, chosen, Qt::QueuedConnection);
    QObject::connect(&context, &QObject::destroyed, dialog, &QObject::deleteLater);
    dialog->show();
}

void chooseFileToWrite(QWidget &parent, QObject &context, const QString &title, const QString &name,
                       const PathTaker &chosen)
{
    chooseFile(parent, context, FileWanted::FileToWrite, title, proposedPath(name),
               [&parent, &context, chosen](const QString &path) {
                   rememberFolderOf(path);
                   if (!QFileInfo::exists(path))
                       return chosen(path);
                   auto *question = new ReplaceDialog(parent, path, chosen);
                   QObject::connect(&context, &QObject::destroyed, question, &QDialog::reject);
                   question->show();
               });
}

QString proposedPath(const QString &name)
{
    return QDir(QSettings().value(exportFolderKey, QDir::homePath()).toString()).filePath(name);
}

void rememberFolderOf(const QString &path)
{
    QSettings().setValue(exportFolderKey, QFileInfo(path).absolutePath());
}

void acceptDroppedFiles(QWidget &window, const PathTaker &dropped)
{
    window.setAcceptDrops(true);
    window.installEventFilter(new FileDropFilter(window, dropped));
}

} // namespace rigdeck
