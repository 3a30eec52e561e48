#pragma once

// For code that includes the tokeniser from here.
#include "core/likeness/tokeniser.h"
