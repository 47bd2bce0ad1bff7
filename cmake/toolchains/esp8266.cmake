# The ESP8266, with Debian's gcc-xtensa-lx106 and picolibc. Its Arduino core also defines ESP8266.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR xtensa)
set(CMAKE_C_COMPILER xtensa-lx106-elf-gcc)
set(CMAKE_C_FLAGS_INIT "--specs=/usr/lib/xtensa-lx106-elf/picolibc.specs -DESP8266 -mlongcalls")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
