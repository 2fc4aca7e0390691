#pragma once

#include "app/config/rig_edits.h"
#include "app/config/rig_file.h"
#include "app/window/context/workspace.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace rigdeck {

// Adds or edits one link or instrument. It is not modal, so that Stop All stays within reach. At each
// keystroke the whole rig is checked as it would be, by the code that checks a file.
class EntryDialog : public QDialog
{
    Q_OBJECT

signals:
    void applied(const QString &name);

protected:
    // `oldName` is empty for a new entry.
    EntryDialog(QWidget &parent, Workspace &workspace, RigList list, const QString &oldName);

    virtual QJsonObject entry() const = 0;
    // Shows what it can beside its fields, and removes that from `findings`.
    virtual void present(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings,
                         const QString &path) = 0;
    // What is wrong with input that has not even reached the entry.
    virtual QString ownProblem() const { return {}; }

    // The rig's, with what this dialog would change.
    virtual SideFiles files() const { return m_workspace.rig()->config().files; }
    // Why not, or nothing.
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
    QString m_problem; // one that belongs to no field
    QString m_notSaved;
    int m_test = 0; // the number of the test under way
    std::optional<TestResult> m_testResult;
    QLabel *m_message;
    QPushButton *m_testButton;
    QPushButton *m_apply;
};

} // namespace rigdeck
