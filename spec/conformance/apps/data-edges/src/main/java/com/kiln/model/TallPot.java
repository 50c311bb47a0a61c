package com.kiln.model;

public class TallPot extends Pot {
}
