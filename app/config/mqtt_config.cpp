#include "app/config/mqtt_config.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"

#include <QRegularExpression>

namespace rigdeck {

MqttConfig MqttConfig::read(FieldReader fields, const QString &rigName, const SideFiles &files)
{
    static const QRegularExpression badTopic(R"([#+\p{C}]|\A[$/]|/\z)");
    const auto pathAt = [&](const char *key) {
        return fields.has(key) ? files.pathOf(fields.text(key)) : QString();
    };
    MqttConfig config{fields.text("host").trimmed()};
    config.usesTls = fields.flag("tls", false);
    config.port = fields.integer("port", 1, 65535, config.usesTls ? 8883 : 1883);
    config.topic = fields.text("topic", "rigdeck/" + safeName(rigName).replace(' ', '_'));
    if (fields.has("topic") && config.topic.contains(badTopic))
        fields.error("topic", Tr::tr("Write a topic such as lab/rig1, without + or #."));
    config.period = fields.milliseconds("period_ms", 100ms, 1h, config.period);
    config.username = fields.textOrEmpty("username");
    config.passwordFile = pathAt("password_file");
    config.caFile = pathAt("ca_file");
    config.certificateFile = pathAt("cert_file");
    config.keyFile = pathAt("key_file");
    if (!config.usesTls && !(config.caFile + config.certificateFile + config.keyFile).isEmpty())
        fields.error("tls", Tr::tr("Certificates need TLS. Turn it on."));
    if (fields.has("password"))
        fields.error("password", Tr::tr("Every log has a copy of the rig. Put the password in a file, and "
                                        "name that in “password_file”."));
    fields.warnOfUnknownKeys();
    return config;
}

std::vector<OptionField> MqttConfig::fields()
{
    return {
        OptionField::text("host", Tr::tr("IP address or host name")),
        OptionField::number("port", Tr::tr("Port")).hinting(Tr::tr("1883, or 8883 with TLS, if left empty.")),
        OptionField::text("topic", Tr::tr("Topic"))
            .hinting(Tr::tr("“rigdeck/” and the rig's name, if left empty.")),
        OptionField::number("period_ms", Tr::tr("Publishing period [ms]")).orElse("1000"),
        OptionField::text("username", Tr::tr("User name")),
        OptionField::text("password_file", Tr::tr("File with the password")),
        OptionField::flag("tls", "TLS"),
        OptionField::text("ca_file", Tr::tr("CA certificate file"))
            .hinting(Tr::tr("The system's, if left empty.")),
        OptionField::text("cert_file", Tr::tr("Client certificate file")),
        OptionField::text("key_file", Tr::tr("Client key file"))};
}

} // namespace rigdeck
