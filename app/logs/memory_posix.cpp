#include "app/logs/memory.h"

#include <unistd.h>

namespace rigdeck {

std::size_t logBudgetBytes()
{
    const long pages = sysconf(_SC_PHYS_PAGES);
    return pages > 0 ? static_cast<std::size_t>(pages) * sysconf(_SC_PAGESIZE) / 5 * 2 : std::size_t{1} << 30;
}

} // namespace rigdeck
