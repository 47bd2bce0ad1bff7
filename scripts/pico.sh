# shellcheck shell=bash
# Sourced by the scripts that need the Pico SDK, which comes from npm with the emulator.
source "$(dirname "${BASH_SOURCE[0]}")/cross.sh"

# build_for_pico "TARGET..." builds tests/pico in build-cross/pico.
build_for_pico() {
    need_packages "${build_packages[@]}" gcc-arm-none-eabi libnewlib-arm-none-eabi \
        libstdc++-arm-none-eabi-newlib python3
    need_node_packages tests/pico
    build_for_host gfx_command
    build_targets tests/pico pico "$1" -DCMAKE_BUILD_TYPE=Release -DPICO_NO_PICOTOOL=1 \
        -DPICO_SDK_PATH="$PWD/tests/pico/node_modules/@xpack-3rd-party/raspberrypi-pico-sdk" \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DGFX_COMMAND="$PWD/build-cross/host/bin/gfx"
}
