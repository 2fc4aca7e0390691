#include "app/window/pages/catalogue.h"
#include "devices/model/tr.h"

namespace rigdeck {

// Each is defined in its page's file.
QWidget *createOverviewPage(const PageContext &context);
QWidget *createAlarmsPage(const PageContext &context);
QWidget *createSequencePage(const PageContext &context);
QWidget *createChartsPage(const PageContext &context);
QWidget *createLogsPage(const PageContext &context);
QWidget *createRigEventsPage(const PageContext &context);
QWidget *createSetUpPage(const PageContext &context);
QWidget *createScanPage(const PageContext &context);
QWidget *createMonitorPage(const PageContext &context);
QWidget *createDiagnosisPage(const PageContext &context);
QWidget *createToolsPage(const PageContext &context);
QWidget *createRemotePage(const PageContext &context);

std::vector<PageType> pageCatalogue()
{
    using enum PageType::Section;
    return {
        {page::overview, Tr::tr("Overview"), "overview", Operate, createOverviewPage, "Ctrl+0", true},
        {page::alarms, Tr::tr("Alarms"), "alarm", Operate, createAlarmsPage},
        {page::sequence, Tr::tr("Sequence"), "sequence", Operate, createSequencePage},
        {"/charts", Tr::tr("Charts"), "charts", Analyse, createChartsPage, "Ctrl+G"},
        {"/logs", Tr::tr("Logs"), "log", Analyse, createLogsPage, "Ctrl+L"},
        {"/events", Tr::tr("Events"), "events", Analyse, createRigEventsPage, "Ctrl+E"},
        {page::setUp, Tr::tr("Set-up"), "setup", Commission, createSetUpPage, {}, true},
        {"/scan", Tr::tr("Scan"), "scan", Commission, createScanPage, {}, true},
        {"/monitor", Tr::tr("Bus monitor"), "monitor", Commission, createMonitorPage, {}, true},
        {"/diagnosis", Tr::tr("Diagnosis"), "diagnosis", Commission, createDiagnosisPage, {}, true},
        {"/aids", Tr::tr("Tools"), "aids", Commission, createToolsPage, {}, true},
        {"/remote", Tr::tr("Remote"), "remote", Commission, createRemotePage, {}, true},
    };
}

} // namespace rigdeck
