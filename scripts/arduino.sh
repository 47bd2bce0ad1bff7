# shellcheck shell=bash
# Sourced by the scripts that build sketches from build-arduino/libgfx.zip and run them in simavr.
source "$(dirname "${BASH_SOURCE[0]}")/cross.sh"

arduino_packages=(arduino-builder arduino-core-avr gcc-avr avr-libc unzip rsync libsimavr-dev
    libsimavrparts1 libelf-dev)
libraries=$PWD/build-arduino/libraries
examples=$libraries/libgfx/examples

# install_library unpacks a fresh zip, as the IDE would, and builds the emulator's harness.
install_library() {
    need_packages "${arduino_packages[@]}"
    scripts/build-arduino >/dev/null
    rm -rf build-arduino/unpacked
    unzip -q build-arduino/libgfx.zip -d build-arduino/unpacked
    # Files that have not changed keep their times, and are not compiled again.
    rsync -r --checksum --delete build-arduino/unpacked/ "$libraries"
    build_targets tests/arduino arduino "run-sketch expected" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
        -DCMAKE_BUILD_TYPE=Release -DGFX_HOST_BUILD="$PWD/build-cross/host"
}

# build_sketch BOARD FOLDER [LINE]... builds for "uno" or "mega", with the LINEs as choice.h. All
# sketches go by one name, since only then does arduino-builder keep the library's objects.
build_sketch() {
    local work=$PWD/build-arduino/$1 board=arduino:avr:$1
    [[ $1 != mega ]] || board+=:cpu=atmega2560
    rm -rf "$work/Sketch" "$work/build/sketch"
    mkdir -p "$work/build"
    cp -r "$2" "$work/Sketch"
    mv "$work"/Sketch/*.ino "$work/Sketch/Sketch.ino"
    printf '%s\n' "${@:3}" >"$work/Sketch/choice.h"
    # Debian's core does not compile without that definition.
    arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
        -tools /usr/bin -libraries "$libraries" -fqbn "$board" -build-path "$work/build" \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ -warnings all \
        "$work/Sketch/Sketch.ino" >"$work/build.log" 2>&1
}

# run_sketch BOARD PANEL BUS [PIN=NUMBER]... runs the last sketch built, prints its figures, and
# leaves the screen in build-arduino/BOARD/screen.pgm.
run_sketch() {
    local work=build-arduino/$1 mcu=atmega328p
    [[ $1 != mega ]] || mcu=atmega2560
    build-cross/arduino/run-sketch "$work/build/Sketch.ino.elf" $mcu "$2" "$3" "$work/screen.pgm" "${@:4}"
}

# expect_text BOARD PANEL FONT TEXT compares the screen with what the gfx command draws.
expect_text() {
    build-cross/host/bin/gfx text "$4" --panel "$2" --font "$3" --out "build-arduino/$1/expected.pgm"
    expect_screen "$1"
}

expect_screen() {
    cmp -s "build-arduino/$1"/{screen,expected}.pgm ||
        fail "build-arduino/$1/screen.pgm differs from expected.pgm"
}

# figure NAME FIGURES prints one of the figures that run_sketch gave.
figure() {
    sed -n "s/^$1 //p" <<<"$2"
}

# shellcheck disable=SC2034
hanzi_frame=$'温度湿度电压电流\n设置菜单返回确定\n背光亮度时间日期\n系统信息报警记录'

# measure_table prints the flash, RAM, stack and drawing cycles of the two sketches, for a Mega.
measure_table() {
    local name figures
    local -A classes=([strips]=GfxStrips [whole]=GfxDisplay)
    rm -rf build-arduino/Table
    cp -r tests/arduino/sketches/Table build-arduino
    cp "$examples/BesideU8g2/font.c" build-arduino/Table
    for name in strips whole; do
        build_sketch mega build-arduino/Table "#define Screen ${classes[$name]}" ||
            fail "$(cat build-arduino/mega/build.log)"
        cp build-arduino/mega/build/Sketch.ino.elf build-arduino/$name.elf
        figures=$(run_sketch mega ssd1306-128x64 i2c)
        expect_text mega ssd1306-128x64 cjk16 "$hanzi_frame"
        sed -En "s/^(flash|ram|stack|cycles) /$name-&/p" <<<"$figures"
    done
}
