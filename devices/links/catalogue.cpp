#include "devices/links/catalogue.h"
#include "devices/links/can/can_settings.h"
#include "devices/links/modbus_rtu/rtu_settings.h"
#include "devices/links/modbus_tcp/tcp_settings.h"
#include "devices/model/field_reader.h"

namespace rigdeck {

const std::vector<LinkType> &linkCatalogue()
{
    static const std::vector<LinkType> catalogue = {canLinkType(), modbusTcpLinkType(), modbusRtuLinkType(),
                                                    modbusRtuOverTcpLinkType()};
    return catalogue;
}

const LinkType *linkTypeNamed(const QString &name)
{
    const auto found = std::ranges::find(linkCatalogue(), name, &LinkType::name);
    return found == linkCatalogue().end() ? nullptr : &*found;
}

QStringList linkTypeNames(std::optional<Bus> bus)
{
    QStringList names;
    for (const LinkType &type : linkCatalogue()) {
        if (type.bus == bus.value_or(type.bus))
            names << type.name;
    }
    return names;
}

std::optional<LinkConfig> readLink(const QString &name, FieldReader &fields)
{
    const std::optional<int> index = fields.choice("type", linkTypeNames());
    if (!index)
        return std::nullopt;
    const LinkType &type = linkCatalogue().at(*index);
    return LinkConfig{name, &type, type.configure(fields)};
}

} // namespace rigdeck
