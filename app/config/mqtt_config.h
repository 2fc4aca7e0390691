#pragma once

#include "devices/model/field_reader.h"
#include "devices/model/option_field.h"

namespace rigdeck {

// The "mqtt" section of a rig file. The password is in a file of its own, because every log has a copy of the
// rig file.
struct MqttConfig
{
    QString host;
    int port = 0;
    QString topic{};
    Duration period = 1s;
    QString username{};
    QString passwordFile{};
    bool usesTls = false;
    QString caFile{};
    QString certificateFile{};
    QString keyFile{};

    // Paths are made absolute, but no file is opened: a missing one must not keep the rig from opening.
    static MqttConfig read(FieldReader fields, const QString &rigName, const SideFiles &files);
    static std::vector<OptionField> fields();
    bool operator==(const MqttConfig &) const = default;
};

} // namespace rigdeck
