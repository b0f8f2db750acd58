#pragma once

#include "tests/support/sound_files.h"
#include "ui/tabs/listen/sound_devices.h"

namespace stillcut::testing {

/// A microphone that hears whatever the test makes it emit.
class ScriptedMicrophone : public Microphone {
public:
    int start() override { return static_cast<int>(cutRate); }
    void stop() override {}
};

} // namespace stillcut::testing
