/**
 * @file Constant data that stays in flash.
 *
 * AVR and ESP8266 copy every `const` object to RAM unless it is marked, and need other instructions
 * to read one that is. On all other processors the names here are ordinary memory, and cost
 * nothing.
 *
 *     static const uint8_t bell_bits[] GFX_FLASH = {0x18, 0x3C, 0x7E, 0x18};
 *     static const gfx_bitmap_t bell = {bell_bits, 8, 4, 0, 1 | GFX_IN_FLASH};
 */
#ifndef GFX_FLASH_H
#define GFX_FLASH_H

#include <stddef.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/**
 * 1 where flash is not read as RAM is. For another such processor, define it as 1 in every file,
 * define GFX_FLASH, and write the function `uint8_t gfx_port_flash_byte(const void *address)`.
 */
#ifndef GFX_SEPARATE_FLASH
#if defined(__AVR__) || defined(ESP8266)
#define GFX_SEPARATE_FLASH 1
#else
#define GFX_SEPARATE_FLASH 0
#endif
#endif

/** Follows the name of a static `const` object to keep it in flash. It is Arduino's PROGMEM. */
#ifndef GFX_FLASH
#if defined(__AVR__)
#define GFX_FLASH PROGMEM
#elif defined(ESP8266)
/* A section for each object lets the linker drop those that are not used. */
#define GFX_PRIVATE_QUOTE(text) #text
#define GFX_PRIVATE_SECTION(n) __attribute__((section(".irom.text.gfx" GFX_PRIVATE_QUOTE(n))))
#define GFX_FLASH GFX_PRIVATE_SECTION(__COUNTER__)
#else
#define GFX_FLASH
#endif
#endif

/** Added to the `depth` of a bitmap whose bits are GFX_FLASH or PROGMEM. */
#define GFX_IN_FLASH (GFX_SEPARATE_FLASH ? 0x80 : 0)

/** Reads a byte of a GFX_FLASH object. */
static inline uint8_t gfx_flash_byte(const void *address)
{
#if !GFX_SEPARATE_FLASH
    return *(const uint8_t *)address;
#elif defined(__AVR__)
    return pgm_read_byte(address);
#elif defined(ESP8266)
    /* Its flash answers only to loads of aligned words. */
    const uintptr_t at = (uintptr_t)address;
    return (uint8_t)(*(const volatile uint32_t *)(at & ~(uintptr_t)3) >> 8 * (at & 3));
#else
    extern uint8_t gfx_port_flash_byte(const void *address);
    return gfx_port_flash_byte(address);
#endif
}

/** Private: reads an entry of one of the library's 16-bit tables. */
static inline uint16_t gfx_private_flash_16(const uint16_t *address)
{
#if !GFX_SEPARATE_FLASH
    return *address;
#elif defined(__AVR__)
    return pgm_read_word(address);
#else
    uint16_t value;
    ((uint8_t *)&value)[0] = gfx_flash_byte(address);
    ((uint8_t *)&value)[1] = gfx_flash_byte((const uint8_t *)address + 1);
    return value;
#endif
}

/** Copies `size` bytes of a GFX_FLASH object to RAM. */
static inline void gfx_flash_copy(void *to, const void *from, size_t size)
{
#ifdef __AVR__
    memcpy_P(to, from, size);
#else
    for (size_t i = 0; i < size; i++) {
        ((uint8_t *)to)[i] = gfx_flash_byte((const uint8_t *)from + i);
    }
#endif
}

#ifdef __cplusplus
}
#endif
#endif
