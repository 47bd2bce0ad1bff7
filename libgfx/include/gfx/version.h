/** @file The release that these headers belong to. Every other header includes this one. */
#ifndef GFX_VERSION_H
#define GFX_VERSION_H

#define GFX_VERSION_MAJOR 1
#define GFX_VERSION_MINOR 1 /**< Goes up when the API grows. */
#define GFX_VERSION_PATCH 0

#endif
