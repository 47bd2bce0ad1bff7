/** @file The result of every call that can fail. */
#ifndef GFX_STATUS_H
#define GFX_STATUS_H

#include "gfx/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Zero is success. Later releases may add values at the end. */
typedef enum {
    GFX_OK = 0,
    GFX_ERROR_ARGUMENT,       /**< A null pointer, or a value outside its documented range. */
    GFX_ERROR_MEMORY,         /**< The memory given is too small, or the heap is exhausted. */
    GFX_ERROR_UNSUPPORTED,    /**< The chip or the port cannot do this. */
    GFX_ERROR_PANEL,          /**< The panel's size or offsets do not fit its chip. */
    GFX_ERROR_SUPPLY,         /**< The datasheet forbids these analog settings. */
    GFX_ERROR_WRONG_BUS,      /**< The chip or the module has no such bus. */
    GFX_ERROR_TRANSFER_LIMIT, /**< The bus's `max_transfer` is too small for the framing. */
    GFX_ERROR_BUS,            /**< A transfer failed. */
    GFX_ERROR_NO_ACK,         /**< Nothing answered at the I2C address. */
    GFX_ERROR_TIMEOUT,        /**< The chip stayed busy. */
    GFX_ERROR_IN_PROGRESS,    /**< A stepped flush has to finish first. */
    GFX_ERROR_FILE,           /**< A file or device cannot be opened, read or written. */
    GFX_ERROR_FORMAT,         /**< The data is not in a format that this call reads. */
    GFX_ERROR_VERSION,        /**< The data comes from a newer release. */
    GFX_ERROR_TRUNCATED,      /**< The data ends early. */
    GFX_ERROR_CORRUPT,        /**< The data is damaged. */
    GFX_ERROR_TOO_LARGE,      /**< The input is over a documented limit. */
} gfx_status_t;

/** A short English sentence for `status`, in static storage. Never null. */
const char *gfx_status_message(gfx_status_t status);

/** The same sentence in flash, where it takes no RAM on AVR and ESP8266. See gfx/flash.h. */
const char *gfx_status_message_flash(gfx_status_t status);

#ifdef __cplusplus
}
#endif
#endif
