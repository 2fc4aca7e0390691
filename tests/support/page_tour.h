#pragma once

#include "tests/support/demo_window.h"

namespace rigdeck::test {

class PageTour : public DemoWindow
{
protected:
    using Visit = std::function<void(const QString &name, QWidget &window)>;

    // Shows the start page, then every page, tab and dialog of the demo, in the language now chosen.
    // `settled` says when the demo has run for long enough.
    void tour(
        const Visit &visit, const std::function<bool()> &settled = [] { return true; });

private:
    void visitAnalysis(const Visit &visit);
    void visitAutomation(const Visit &visit);
    void visitCommissioning(const Visit &visit);
    void visitLogs(const Visit &visit);
    void visitOwnInstruments(const Visit &visit);
    void visitTabs(const QString &name, QWidget &window, const Visit &visit) const;
};

} // namespace rigdeck::test
