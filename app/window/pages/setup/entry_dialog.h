#pragma once

#include "app/config/rig_edits.h"
#include "app/config/rig_file.h"
#include "app/window/context/workspace.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace rigdeck {

// The base of the dialogs that add or edit one link or instrument. It is not modal, so that Stop All stays
// within reach. At each keystroke it checks the whole edited rig with the code that checks a rig file. It
// deletes itself when it is closed.
class EntryDialog : public QDialog
{
    Q_OBJECT

signals:
    void applied(const QString &name);

protected:
    // `oldName` is empty for a new entry.
    EntryDialog(QWidget &parent, Workspace &workspace, RigList list, const QString &oldName);

    virtual QJsonObject entry() const = 0;
    // Shows the findings that belong to a field beside that field, and removes them from `findings`.
    virtual void present(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings,
                         const QString &path) = 0;
    // Returns what is wrong with input that could not be put into entry(), or an empty string.
    virtual QString ownProblem() const { return {}; }

    // Returns the files that the rig refers to, with this dialog's unsaved changes.
    virtual SideFiles files() const { return m_workspace.rig()->config().files; }
    // Saves the files that the dialog has changed. Returns the error, or an empty string.
    virtual QString saveFiles() { return {}; }

    void setBody(QWidget *body);
    void check();
    Workspace &workspace() const { return m_workspace; }
    const QJsonObject &rigJson() const { return m_workspace.rig()->config().json; }
    bool isNew() const { return m_oldName.isEmpty(); }

private:
    void refreshButtons();
    void test();
    void apply();
    void say(const QString &text, Severity severity);

    Workspace &m_workspace;
    RigList m_list;
    QString m_oldName;
    ExaminedRig m_candidate;
    std::size_t m_index = 0;
    QString m_problem; // a problem that belongs to no field
    QString m_notSaved;
    int m_test = 0; // the number of the test under way
    std::optional<TestResult> m_testResult;
    QLabel *m_message;
    QPushButton *m_testButton;
    QPushButton *m_apply;
};

} // namespace rigdeck
