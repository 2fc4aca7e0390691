#include "app/remote/remote_options.h"

#include "devices/model/tr.h"

namespace rigdeck {

QString RemoteOptions::problem() const
{
    constexpr qsizetype minToken = 12;
    if (address.isNull())
        return Tr::tr("Give an IP address of this computer, such as 127.0.0.1.");
    if (!address.isLoopback() && token.size() < minToken)
        return Tr::tr("Beyond loopback, a token of at least %1 characters is needed.").arg(minToken);
    return {};
}

} // namespace rigdeck
