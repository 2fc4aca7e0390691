#pragma once

#include "app/sequences/resolver.h"
#include "app/sequences/running/fresh_readings.h"

namespace rigdeck {

// Holds a run's variables, and works out its expressions from fresh readings. It feeds every reading to the
// expressions that use time. A SequenceRunner owns it, on the bus thread.
class RunValues
{
public:
    using Terms = std::vector<TermPointer>;

    RunValues(const SequenceRig &rig, const Sequence &sequence, FreshReadings &readings);

    // Functions of time count from here.
    void start();
    void take(const Reading &reading);

    const Value &operator[](VariableId variable) const { return m_values[variable]; }
    void set(VariableId variable, const Value &value);

    // Nothing that was read before a write may judge what comes after it, and that goes for windows too.
    void onWritten() { m_areWindowsOld = true; }
    // Starts the windows afresh if there has been a write. Returns false while that waits for readings.
    bool renewWindows();
    // See FreshReadings::obtain().
    bool obtain(const Terms &terms);
    bool isFilling(const Terms &terms) const;
    static Duration warmUp(const Terms &terms);

    // NaN unless every input is fresh and valid.
    double evaluate(Term &term);
    Value valueOf(const Quantity &quantity);
    Resolver resolver();

    // These three act on the terms that have span functions.
    void beginSpan(const Terms &terms);
    void endSpanAt(const Terms &terms, Time end);
    void dropSpan(const Terms &terms);
    // Has the inputs of the open spans read, so that a slow meter sees each step. Nothing waits for that,
    // because it would lengthen a pulse.
    void sampleSpans();

private:
    void follow(Term &term);
    bool markMissingInputs(Term &term) const;

    const SequenceRig &m_rig;
    const Sequence &m_sequence;
    FreshReadings &m_readings;
    std::vector<Value> m_values;
    Terms m_timed; // those with functions of time, which are followed for the whole run
    std::set<Term *> m_followed;
    std::set<Term *> m_inSpan;
    std::multimap<std::pair<DeviceId, ItemId>, std::pair<Term *, std::size_t>>
        m_users; // by the engine's numbers
    bool m_areWindowsOld = true;
};

} // namespace rigdeck
