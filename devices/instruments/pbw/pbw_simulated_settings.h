#pragma once

#include "devices/instruments/pbw/pbw_settings.h"
#include "devices/model/item.h"

#include <map>

namespace rigdeck::pbw {

// Which units of a series system are licensed for it.
enum class SeriesLicence { None, Master, All };

// Stores a simulated PBW's settings and applies the unit's rules for changing them. The ratings are made up.
// PbwSimulator owns it, on the main thread.
class SimulatedSettings
{
public:
    SimulatedSettings(SeriesLicence licence, bool isBleederOn);

    SeriesLicence seriesLicence() const { return m_licence; }
    bool isSeriesMaster() const { return isSeriesMaster((*this)[Id::SetSystem]); }

    const Values &operator[](Id command) const { return m_values.at(command); }
    Range bounds(Id command) const { return {(*this)[command][1], (*this)[command][0]}; }
    Message report(const Setting &setting) const
    {
        return setting.encode(setting.reply, (*this)[setting.command]);
    }

    // Stores the values if they are allowed. Returns what the unit says: acknowledgements, a refusal, or
    // nothing.
    std::vector<Message> change(const Setting &setting, Values values, int baseId, bool systemReady);
    void dropHold() { m_values[Id::SetHold] = {0}; }

private:
    std::optional<Refusal> judge(const Setting &setting, Values &values) const;
    static bool isSeriesMaster(const Values &system) { return system[0] == 1 && system[1] == 2; }
    static bool isIgnored(Id command, const Values &values);
    std::vector<Message> pullInside(Id protection);

    SeriesLicence m_licence;
    std::map<Id, Values> m_values;
};

} // namespace rigdeck::pbw
