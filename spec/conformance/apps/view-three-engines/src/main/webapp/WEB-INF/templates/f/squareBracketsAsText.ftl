[#if true]a[/#if] [=count]
