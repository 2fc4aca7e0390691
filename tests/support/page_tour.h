#pragma once

#include "tests/support/demo_window.h"

namespace rigdeck::test {

// A base class for suites that examine every page of the window, such as the layout test and the screenshots.
// It shows each page in turn and calls a visitor with it.
class PageTour : public DemoWindow
{
protected:
    using Visitor = std::function<void(const QString &name, QWidget &window)>;

    // Shows the start page, then every page, tab and dialog of the demo, in the language now chosen.
    // `settled` says when the demo has run for long enough.
    void tour(
        const Visitor &visit, const std::function<bool()> &settled = [] { return true; });

private:
    void visitAnalysis(const Visitor &visit);
    void visitAutomation(const Visitor &visit);
    void visitSequenceEditor(const Visitor &visit);
    void visitCommissioning(const Visitor &visit);
    void visitLogs(const Visitor &visit);
    void visitOwnInstruments(const Visitor &visit);
    void visitTabs(const QString &name, QWidget &window, const Visitor &visit) const;
};

} // namespace rigdeck::test
