#pragma once

#include "app/commissioning/link_scan.h"
#include "app/commissioning/link_watch.h"
#include "app/commissioning/trace/trace_recorder.h"
#include "app/engine/engine_extension.h"
#include "devices/threading/mailbox.h"

#include <list>
#include <set>

namespace rigdeck {

class RigEngine;

// The result of one raw CAN frame or Modbus request, and how long the reply took.
struct RawOutcome
{
    ModbusResult result; // a CAN frame that went out has no answers
    Duration delay{};
};

// The engine extension that scans, counts traffic, feeds traces and sends raw frames for Commissioning. It
// runs on the bus thread, and lives as long as Commissioning's handle to it. Links are identified by their
// ids in the RigTopology.
class BusTools : public EngineExtension
{
public:
    // The queues that carry results to Commissioning on the GUI thread. Both sides share them.
    struct Mailboxes
    {
        Mailbox<std::map<int, LinkSnapshot>> views{2};
        Mailbox<ScanState> scans{8};
        Mailbox<std::pair<int, Traffic>> traffic{200'000};
        Mailbox<std::pair<int, RawOutcome>> outcomes{10'000}; // by the request's number
    };

    BusTools(RigEngine &engine, std::shared_ptr<Mailboxes> post);

    // Keeps the link open until the rig is disconnected.
    void listen(int link);
    void watch(std::set<int> links) { m_watched = std::move(links); }
    void restartCounts();
    void addTrace(std::shared_ptr<TraceFeed> feed) { m_traces.push_back(std::move(feed)); }

    void scan(const ScanOptions &options);
    void cancelScan();

    void send(int number, int link, const CanFrame &frame);
    void ask(int number, int link, int unit, const ModbusStep &step);

private:
    // A raw Modbus request that is waiting for its reply.
    struct Question
    {
        int link = 0;
        Time deadline;
    };

    void onTraffic(int link, const Traffic &traffic) override;
    void onStopAll() override;
    void onConnecting(int link) override;
    void onLinkChanged(int link) override;
    void onRelease() override;
    bool needsLink(int link) const override;

    void look();
    void advanceScan();
    void conclude(int number, const RawOutcome &outcome);
    void dropQuestions(const QString &reason, const std::function<bool(const Question &)> &which);

    RigEngine &m_engine;
    std::shared_ptr<Mailboxes> m_mailboxes;
    std::map<int, LinkWatch> m_watches;
    std::set<int> m_listening;
    std::set<int> m_watched;
    std::vector<std::shared_ptr<TraceFeed>> m_traces;
    std::map<int, LinkScan> m_scans;
    bool m_scanWasCancelled = false;
    // Jobs in the links' queues refer to this map, and they may outlive this object.
    std::shared_ptr<std::map<int, Question>> m_questions = std::make_shared<std::map<int, Question>>();
    std::map<int, Time> m_lastRequest;
    bool m_lastFrameWentOut = false;
    Timer m_lookTimer;
    Timer m_scanTimer;
};

} // namespace rigdeck
