#pragma once

#include "app/config/rig_config.h"

// Two processes may have different rig files for the same instruments. These functions find out how far the
// files agree.
namespace rigdeck {

// The wire and the addresses of an instrument that has outputs. They identify the instrument even if two rig
// files describe it differently.
struct InstrumentLocation
{
    QString wire;
    std::vector<Claim> claims;
};

// The link's endpoint, with a serial port's symbolic link resolved.
QString wireOf(const LinkConfig &link);
std::vector<InstrumentLocation> locationsOf(const RigConfig &rig, const std::vector<DeviceId> &devices);
std::vector<InstrumentLocation> locationsOf(const RigConfig &rig);
// Whether one of the rig's instruments with outputs is at any of these places.
bool hasOutputAt(const RigConfig &rig, const std::vector<InstrumentLocation> &places);

// Returns a hash that is equal for two devices that have the same items and are stopped in the same way.
QString descriptionOf(const RigConfig &rig, std::size_t device);
// Returns a text that is equal for two rules that read the same instruments and test the same condition.
QString conditionOf(const RigConfig &rig, const AlarmRule &rule);

} // namespace rigdeck
