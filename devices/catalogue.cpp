#include "devices/catalogue.h"

#include "devices/instruments/abh3/abh3_instrument.h"
#include "devices/instruments/cutc16/cutc16_instrument.h"
#include "devices/instruments/dbc/dbc_instrument.h"
#include "devices/instruments/genesys/genesys_instrument.h"
#include "devices/instruments/pbw/pbw_instrument.h"
#include "devices/instruments/registermap/map_instrument.h"
#include "devices/instruments/smlc/smlc_instrument.h"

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
