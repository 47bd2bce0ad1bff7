#include "port.h"

void gfx_private_output(uint8_t pin, bool high)
{
    // Some cores forget a level that was written before the mode, or ignore it.
    digitalWrite(pin, high ? HIGH : LOW);
    pinMode(pin, OUTPUT);
    digitalWrite(pin, high ? HIGH : LOW);
}

void gfx_private_yield()
{
#ifdef __AVR__
    __asm__ __volatile__("wdr"); // Resets the watchdog.
#endif
    yield();
}

// Not delay(): on an RTOS that can return up to a tick early.
void gfx_private_wait(void * /* context */, uint32_t microseconds)
{
    while (microseconds) {
        const uint16_t piece = microseconds < 1000 ? static_cast<uint16_t>(microseconds) : 1000;
        delayMicroseconds(piece);
        microseconds -= piece;
        gfx_private_yield();
    }
}

void gfx_private_delay(uint16_t nanoseconds)
{
    // A division would take longer than the wait, on AVR. This one is by 512.
    delayMicroseconds((nanoseconds >> 9) + 1);
}
