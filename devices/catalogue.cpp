#include "devices/catalogue.h"

#include "devices/abh3/abh3_instrument.h"
#include "devices/cutc16/cutc16_instrument.h"
#include "devices/dbc/dbc_instrument.h"
#include "devices/genesys/genesys_instrument.h"
#include "devices/pbw/pbw_instrument.h"
#include "devices/registermap/map_instrument.h"
#include "devices/smlc/smlc_instrument.h"

namespace rigdeck {

const std::vector<InstrumentType> &instrumentCatalogue()
{
    static const std::vector<InstrumentType> catalogue = {
        pbw::instrumentType(),         genesys::instrumentType(), cutc16::instrumentType(),
        abh3::instrumentType(),        smlc::instrumentType(),    dbc::instrumentType(),
        registermap::instrumentType(),
    };
    return catalogue;
}

} // namespace rigdeck
