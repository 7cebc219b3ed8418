# Sets `flags` and `libm` for this compiler and target.
#
# A parent project's fast math stops here, and each function gets a section that a linker can drop.
include(CheckSymbolExists)

set(flags "")
set(libm "")
if(MSVC)
    set(flags /utf-8 /fp:precise /Gy /Gw)
elseif(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
    set(flags -fno-fast-math -fno-math-errno -ffp-contract=off -ffunction-sections -fdata-sections)
    if(CMAKE_SIZEOF_VOID_P EQUAL 4)
        check_symbol_exists(__i386__ "" ROTLIB_TARGETS_I386)
        check_symbol_exists(__wasm__ "" ROTLIB_TARGETS_WASM)
    endif()
    if(ROTLIB_TARGETS_I386) # whose default is x87 arithmetic, which rounds twice
        list(APPEND flags -msse2 -mfpmath=sse)
    elseif(ROTLIB_TARGETS_WASM AND ROTLIB_SIMD)
        list(APPEND flags -msimd128)
    endif()
endif()

if(UNIX OR (NOT WIN32 AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang"))
    set(libm m)
endif()
