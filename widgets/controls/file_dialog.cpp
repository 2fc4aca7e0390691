#include "app/window/file_dialog.h"

#include "devices/model/tr.h"

#include <QFileDialog>

namespace rigdeck {

void chooseFile(QWidget &parent, QObject &context, FileWanted wanted, const QString &title,
                const QString &start, const std::function<void(const QString &path)> &chosen)
{
    delete parent.findChild<QFileDialog *>();
    auto *dialog = new QFileDialog(&parent, title);
    dialog->setOptions(QFileDialog::DontUseNativeDialog | QFileDialog::DontConfirmOverwrite);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (wanted == FileWanted::Folder)
        dialog->setFileMode(QFileDialog::Directory);
    else
        dialog->setNameFilters({Tr::tr("Rig files (*.rig)"), Tr::tr("All files (*)")});
    if (wanted == FileWanted::RigToOpen)
        dialog->setFileMode(QFileDialog::ExistingFile);
    if (wanted == FileWanted::RigToSave) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix("rig");
        dialog->selectFile(start);
    } else if (!start.isEmpty()) {
        dialog->setDirectory(start);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &context, chosen, Qt::QueuedConnection);
    QObject::connect(&context, &QObject::destroyed, dialog, &QObject::deleteLater);
    dialog->show();
}

} // namespace rigdeck
