#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

namespace rigdeck {

// Takes the user through disconnecting a rig, opening another, or quitting. It asks one question about all
// that is at stake, and then stops the outputs if wanted, lets the drivers tidy up, saves, and closes the
// log, in that order. The Workspace owns it, on the GUI thread, and abandons the attempt by deleting it.
class DisconnectFlow : public QObject
{
    Q_OBJECT

public:
    using Then = std::function<void()>;

    // A document with unsaved changes.
    struct Draft
    {
        QString name;
        std::function<void(const Then &)> save;
    };

    // Says what the flow asks and does, and what it calls when it has finished.
    struct Plan
    {
        bool ask = true;
        Departure departure = Departure::OnPurpose;
        bool endRecording = true;
        Then then = [] {};
        QString otherLoss{}; // a sentence on what else quitting would cost
        // These two are functions because the window stays in use while the question is open.
        std::function<std::vector<Draft>()> drafts = [] { return std::vector<Draft>(); };
        std::function<bool()> isSequenceRunning{};
    };

    DisconnectFlow(Rig &rig, Messages &messages, Plan plan);
    ~DisconnectFlow() override;

private:
    void askOrRelease();
    void askAboutOutputs(const QString &question, bool endsSequence);
    void askAboutFiles();
    Messages::Answer answer(const QString &text, const Then &action);
    QString outputsQuestion() const;
    QStringList unsavedNames() const;
    QString lossesText() const;
    void stopFirst();
    void release();
    void saveDrafts();
    void finish();

    Rig &m_rig;
    Messages &m_messages;
    Plan m_plan;
    QStringList m_discarded; // the names of drafts that the user has given up
};

} // namespace rigdeck
