#pragma once

// Panels that were written for the first release include this header by its old path.
#include "devices/session/device_model.h"
