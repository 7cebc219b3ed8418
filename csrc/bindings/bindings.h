// All that a binding calls.
#pragma once

#include "../fit/fit.h"
#include "request.h"
#include "scipy.h"
