// What could otherwise end a run only at its first checkpoint, hours after its start.
#pragma once

#include <filesystem>

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// Throws InputError if the system could not name the files in such a folder.
void require_room_in_path(const std::filesystem::path& folder);

/// Throws InputError if some rank cannot see the folder. All ranks call this and the next together.
void require_shared(const std::filesystem::path& folder, const Communicator& world);

/// Writes, reads back and removes a small file in the way of a checkpoint. Throws SharedFailure.
void rehearse_checkpoint(const std::filesystem::path& folder, const Communicator& world);

}  // namespace wmles
