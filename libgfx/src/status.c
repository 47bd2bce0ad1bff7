#include "gfx/status.h"

#include "gfx/flash.h"

#define EACH_MESSAGE(X)                                                                            \
    X(GFX_OK, "success")                                                                           \
    X(GFX_ERROR_ARGUMENT, "an argument is null or out of range")                                   \
    X(GFX_ERROR_MEMORY, "not enough memory")                                                       \
    X(GFX_ERROR_UNSUPPORTED, "unsupported by this chip or port")                                   \
    X(GFX_ERROR_PANEL, "the panel's size or offsets do not fit its chip")                          \
    X(GFX_ERROR_SUPPLY, "the datasheet forbids these analog settings")                             \
    X(GFX_ERROR_WRONG_BUS, "the panel has no such bus")                                            \
    X(GFX_ERROR_TRANSFER_LIMIT, "the largest transfer is too small for this bus's framing")        \
    X(GFX_ERROR_BUS, "a bus transfer failed")                                                      \
    X(GFX_ERROR_NO_ACK, "no acknowledge at the I2C address")                                       \
    X(GFX_ERROR_TIMEOUT, "the chip stayed busy")                                                   \
    X(GFX_ERROR_IN_PROGRESS, "a flush is in progress")                                             \
    X(GFX_ERROR_FILE, "a file or device cannot be used")                                           \
    X(GFX_ERROR_FORMAT, "the data is in an unknown format")                                        \
    X(GFX_ERROR_VERSION, "the data needs a newer libgfx")                                          \
    X(GFX_ERROR_TRUNCATED, "the data is truncated")                                                \
    X(GFX_ERROR_CORRUPT, "the data is corrupt")                                                    \
    X(GFX_ERROR_TOO_LARGE, "the input is too large")

#define UNKNOWN "unknown status"

#define RETURN_LITERAL(status, text)                                                               \
    case status:                                                                                   \
        return text;

#define RETURN_FLASH(status, text)                                                                 \
    case status: {                                                                                 \
        static const char message[] GFX_FLASH = text;                                              \
        return message;                                                                            \
    }

const char *gfx_status_message(gfx_status_t status)
{
    switch (status) {
        EACH_MESSAGE(RETURN_LITERAL)
    }
    return UNKNOWN;
}

const char *gfx_status_message_flash(gfx_status_t status)
{
#if GFX_SEPARATE_FLASH
    static const char unknown[] GFX_FLASH = UNKNOWN;
    switch (status) {
        EACH_MESSAGE(RETURN_FLASH)
    }
    return unknown;
#else
    return gfx_status_message(status);
#endif
}
