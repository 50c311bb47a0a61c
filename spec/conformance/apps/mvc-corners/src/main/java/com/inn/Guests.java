package com.inn;

import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("guests")
public class Guests extends Crud<Guest, Integer> {}
