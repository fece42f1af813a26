#pragma once

#include "io/case/slots.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

/// A fit that `wmles calibrate --save` wrote. It is written back as its JSON text, which it also
/// takes, so that a resolved case needs no other file.
Slot wall_fit(WallModelOptions& target);

}  // namespace wmles
