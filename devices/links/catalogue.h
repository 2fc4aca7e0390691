#pragma once

#include "devices/links/link_config.h"

namespace rigdeck {

// Every type of link that a rig file may name.
const std::vector<LinkType> &linkCatalogue();
// Returns null if no type has this name.
const LinkType *linkTypeNamed(const QString &name);
// The names of the link types that carry `bus`, or of all types if none is given.
QStringList linkTypeNames(std::optional<Bus> bus = std::nullopt);

// Reads the type and settings of one entry of a rig file's "links".
std::optional<LinkConfig> readLink(const QString &name, FieldReader &fields);

} // namespace rigdeck
